id: N18
title: Bending stress in a water main
type: A
extra: true
working: N m
given:
  l:     {from: 6, to: 14, step: 1, unit: m, example: 12}
  d:     {from: 300, to: 700, step: 50, unit: mm, example: 500}
  t:     {one_of: [15, 18, 20, 22, 25, 30], unit: mm, example: 25}
  rho:   {one_of: [7100, 7200, 7300], unit: kg/m**3, example: 7200}
  rho_w: {value: 1000, unit: kg/m**3}
  g:     {value: 9.81, unit: m/s**2}
require:
  - d / 30 <= t <= d / 14
  - 6 MPa <= sigma_max <= 28 MPa
question: >
  A cast-iron main has a bore of {{ d }} and a wall {{ t }} thick. It is simply supported over {{ l }}, and runs full of
  water. The density of the iron is {{ rho }}, and that of water is {{ rho_w }}. Take $g = {{ g }}$.
figure: beam_figure(simply_supported(l, [uniform_load(label(weight_per_length, 'w'), 0, l)]), section=tube(d=d, t=t))
steps:
  D:
    is: d + 2 * t
    find: Outside diameter
    mistakes:
      wall counted once: d + t
  A_m: {is: 'tube_area(D, d)', find: Area of the metal}
  A_w: {is: circle_area(d), find: Area of the water}
  weight_per_length:
    is: (rho * A_m + rho_w * A_w) * g
    symbol: w
    ask: the weight of the full pipe per unit length
    unit: N/m
    example: 4838.59
    mistakes:
      weight of the water left out: rho * A_m * g
      weight of the pipe left out: rho_w * A_w * g
      mass taken for weight: right / 9.81
  M_max: {is: 'span_uniform_moment(weight_per_length, l)', ask: the greatest bending moment, unit: kN*m, example: 87.0946}
  Z: tube_section_modulus(D, d)
  sigma_max: {is: 'outer_fibre_stress(M_max, Z)', ask: the greatest bending stress, unit: MPa, example: 16.8214}
