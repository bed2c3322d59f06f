id: 5B13
title: Thickness of the plates of a semi-elliptic spring
type: B
twins: [5B14]
given:
  l:         {from: 700, to: 1300, step: 50, unit: mm, example: 800}
  n:         {from: 6, to: 12, step: 1, example: 12}
  b:         {from: 40, to: 80, step: 5, unit: mm, example: 40}
  sigma_max: {from: 200, to: 400, step: 25, unit: MPa, example: 200}
  W:         {from: 4, to: 14, step: 0.5, unit: kN, example: 6}
  E:         {value: 200, unit: GPa}
require:
  - 6 mm <= t_min <= 14 mm
  - round_up(0.995 * t_min, 1 mm) == round_up(1.005 * t_min, 1 mm)   # no doubt about the size
question: >
  A semi-elliptic leaf spring of span {{ l }} has {{ n }} steel plates, each {{ b }} wide, with $E = {{ E }}$. Under a
  central load of {{ W }}, the bending stress may not exceed {{ sigma_max }}.
figure: semi_elliptic_spring(l, b, 't', n, load=W)
steps:
  M: semi_elliptic_moment(W, l)
  t_min:
    is: leaf_thickness_for_stress(M, sigma_max, n, b)
    say: 'The plates together resist a moment of $n\sigma bt^2/6$.'
  plate_thickness:
    is: round_up(t_min, 1 mm)
    symbol: t
    ask: the least thickness of plate that will do, in whole millimetres
    unit: mm
    plausible: [2.5 mm, 40 mm]
    whole: true
    example: 9
    mistakes:
      thickness rounded down: round_down(t_min, 1 mm)
