id: 2B24
title: Greatest stress under an eccentric load
type: B
note: The tutorial gives no modulus here. The example has that of the same column in 2A19, whose note on ends applies.
given:
  D:    {from: 140, to: 220, step: 10, unit: mm, example: 200}
  d:    {from: 110, to: 180, step: 10, unit: mm, example: 160}
  l:    {from: 2.5, to: 6, step: 0.5, unit: m, example: 4}
  ends: {one_of: [pinned-pinned, fixed-free], example: fixed-fixed}
  P:    {from: 100, to: 400, step: 25, unit: kN, example: 150}
  e:    {from: 15, to: 35, step: 5, unit: mm, example: 25}
  E:    {one_of: [90, 94, 100, 110], unit: GPa, example: 94}
require:
  - 29 mm <= D - d <= 51 mm
  - 0.12 <= P / euler_load(E, I, l_e) <= 0.35
  - sigma_b - sigma_d <= 20 MPa and sigma_max <= 110 MPa
question: >
  A cast-iron tube ($E = {{ E }}$) of diameters {{ D }} and {{ d }} is a column {{ l }} long, {{ ends }}. It carries
  {{ P }} at an eccentricity of {{ e }}. Use the secant formula with the effective length.
without: [length factor 0.7 used for the taught 1/√2]
steps:
  A: tube_area(D, d)
  I: tube_second_moment(D, d)
  y_c: {is: D / 2, find: Distance to the extreme fibre}
  l_e: effective_length(l, ends)
  m: {is: 'secant_factor(P, E, I, l_e)', say: The angle is in radians.}
  sigma_d: {is: P / A, find: Direct stress}
  sigma_b: secant_bending_stress(P, e, m, y_c, I)
  sigma_max:
    is: sigma_d + sigma_b
    ask: the greatest compressive stress
    unit: MPa
    example: 21.4912
    mistakes:
      direct stress dropped: sigma_b
      bending stress dropped: sigma_d
