id: 5B22
title: Width of plates of a stated proportion
type: B
twins: [5A18, 5B23]
note: >
  The tutorial gives no Young's modulus, and its stress of 100 MPa leads to none of its options. The example takes 200 GPa
  and 160 MPa, which do.
given:
  l:         {from: 0.8, to: 1.4, step: 0.05, unit: m, example: 1}
  b_over_t:  {one_of: [5, 6, 7, 8, 10], symbol: r, example: 6}
  W:         {from: 6, to: 20, step: 1, unit: kN, example: 15}
  sigma_max: {from: 160, to: 400, step: 20, unit: MPa, example: 160}
  delta:     {from: 16, to: 60, step: 2, unit: mm, example: 16}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 6 mm <= t <= 15 mm
  - plate_width <= 120 mm
  - 4 <= leaf_plates_for_stress(semi_elliptic_moment(W, l), sigma_max, plate_width, t) <= 15
question: >
  A semi-elliptic leaf spring of span {{ l }} is designed so that a central load of {{ W }} gives a bending stress of
  {{ sigma_max }} and a central deflection of {{ delta }}. Its plates are {{ b_over_t }} times as wide as they are thick,
  and neither size is rounded. Take $E = {{ E }}$.
figure: semi_elliptic_spring(l, 'b', 't', 'n', load=W)
steps:
  t:
    is: semi_elliptic_thickness(sigma_max, l, E, delta)
    say: 'The deflection is $\delta = \sigma l^2/(4Et)$, whatever the width and number of the plates.'
    mistakes:
      half the span put in a formula that takes all of it: semi_elliptic_thickness(sigma_max, l / 2, E, delta)
      the 2 dropped from the rise of the arc: 2 * right
  plate_width:
    is: b_over_t * t
    symbol: b
    ask: the width of the plates
    unit: mm
    plausible: [15 mm, l / 3]
    example: 75
    mistakes:
      width taken as the ratio times half the thickness: right / 2
