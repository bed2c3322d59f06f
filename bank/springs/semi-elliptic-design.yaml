id: 5A18
title: Thickness and number of plates for a stress and a deflection
type: A
given:
  l:         {from: 0.8, to: 1.4, step: 0.05, unit: m, example: 1}
  W:         {from: 4, to: 12, step: 0.2, unit: kN, example: 5.8}
  delta:     {from: 30, to: 80, step: 5, unit: mm, example: 45}
  sigma_max: {from: 250, to: 450, step: 25, unit: MPa, example: 300}
  b:         {from: 50, to: 90, step: 5, unit: mm, example: 80}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 6 mm <= plate_thickness <= 14 mm
  - 5 <= n_exact <= 14
  - round_up(0.988 * n_exact) == round_up(1.012 * n_exact)   # the same count from a rounded thickness
question: >
  A semi-elliptic leaf spring of span {{ l }}, with plates {{ b }} wide, is to carry a central load of {{ W }}. The
  thickness of the plates is chosen, without rounding, so that the bending stress would reach its limit of
  {{ sigma_max }} just as the central deflection reaches its limit of {{ delta }}. Take $E = {{ E }}$.
figure: semi_elliptic_spring(l, b, 't', 'n', load=W)
steps:
  plate_thickness:
    is: semi_elliptic_thickness(sigma_max, l, E, delta)
    say: 'The deflection is $\delta = \sigma l^2/(4Et)$, whatever the number of plates.'
    symbol: t
    ask: the thickness of the plates
    unit: mm
    plausible: [2.5 mm, 40 mm]
    example: 8.33333
    mistakes:
      half the span put in a formula that takes all of it: semi_elliptic_thickness(sigma_max, l / 2, E, delta)
      the 2 dropped from the rise of the arc: 2 * right
  M: semi_elliptic_moment(W, l)
  n_exact:
    is: leaf_plates_for_stress(M, sigma_max, b, plate_thickness)
    say: 'Each plate resists a moment of $\sigma bt^2/6$.'
  number_of_plates:
    is: spring_whole_count(n_exact)
    find: Number of plates, rounded up
    symbol: n
    ask: the least whole number of plates that keeps the spring within its limits
    whole: true
    plausible: [2, 50]
    example: 6
