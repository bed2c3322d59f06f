id: 5B14
title: Deflection of a semi-elliptic spring with plates of a stock thickness
type: B
given:
  l:         {from: 700, to: 1300, step: 50, unit: mm, example: 800}
  n:         {from: 6, to: 12, step: 1, example: 12}
  b:         {from: 40, to: 80, step: 5, unit: mm, example: 40}
  sigma_max: {from: 200, to: 400, step: 25, unit: MPa, example: 200}
  W:         {from: 4, to: 14, step: 0.5, unit: kN, example: 6}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 6 mm <= t_min <= 14 mm
  - round_up(0.995 * t_min, 1 mm) == round_up(1.005 * t_min, 1 mm)   # no doubt about the size
question: >
  A semi-elliptic leaf spring of span {{ l }} has {{ n }} plates, each {{ b }} wide, and carries a central load of {{ W }}.
  The thickness of the plates is the least whole number of millimetres that keeps the bending stress within
  {{ sigma_max }}. Take $E = {{ E }}$.
figure: semi_elliptic_spring(l, b, 't', n, load=W)
steps:
  M: semi_elliptic_moment(W, l)
  t_min:
    is: leaf_thickness_for_stress(M, sigma_max, n, b)
    say: 'The plates together resist a moment of $n\sigma bt^2/6$.'
  t:
    is: round_up(t_min, 1 mm)
    find: Thickness in whole millimetres
    mistakes:
      thickness rounded down: round_down(t_min, 1 mm)
      thickness not rounded: t_min
  deflection:
    is: semi_elliptic_deflection(W, l, n, b, t, E)
    symbol: \delta
    ask: the central deflection
    unit: mm
    plausible: [0, l / 4]
    example: 16.4609
