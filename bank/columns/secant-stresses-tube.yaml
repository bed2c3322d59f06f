id: 2A19
title: Extreme stresses in an eccentrically loaded tube
type: A
twins: [2B24]
note: >
  The example follows the course in putting a fixed-ended column's effective length in the secant formula, though a
  truly clamped end would take the moment itself. Variants use the two cases for which the formula is exact.
given:
  D:    {from: 160, to: 240, step: 10, unit: mm, example: 200}
  d:    {from: 120, to: 200, step: 10, unit: mm, example: 160}
  l:    {from: 2.5, to: 6, step: 0.5, unit: m, example: 4}
  ends: {one_of: [pinned-pinned, fixed-free], example: fixed-fixed}
  P:    {from: 150, to: 450, step: 25, unit: kN, example: 200}
  e:    {from: 10, to: 45, step: 5, unit: mm, example: 25}
  E:    {one_of: [90, 94, 100, 110], unit: GPa, example: 94}
require:
  - 29 mm <= D - d <= 61 mm
  - 0.08 <= P / euler_load(E, I, l_e) <= 0.3
  - abs(sigma_min) >= 0.2 * sigma_d
  - sigma_min >= -20 MPa and sigma_max <= 110 MPa
question: >
  A cast-iron tube of {{ D }} outside and {{ d }} inside diameter is a column {{ l }} long, {{ ends }}. It carries
  {{ P }} parallel to its axis, at an eccentricity of {{ e }}. Use the secant formula with the effective length, and take
  Young's modulus as {{ E }}.
figure: column(l, ends, tube(D, d), load=P, e=e)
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
    example: 28.7189
    mistakes:
      direct stress dropped: sigma_b
      bending stress dropped: sigma_d
  sigma_min:
    is: sigma_d - sigma_b
    ask: the stress on the face farthest from the load, at the most highly stressed section
    sign: compression positive
    unit: MPa
    example: 6.64882
    mistakes:
      direct stress dropped: -sigma_b
      bending stress dropped: sigma_d
      bending stress added on the far face: sigma_d + sigma_b
  e_max:
    is: secant_eccentricity(sigma_d, P, m, y_c, I)
    say: Tension starts when the bending stress equals the direct stress.
    ask: the greatest eccentricity at which this load causes no tension
    unit: mm
    example: 40.063
