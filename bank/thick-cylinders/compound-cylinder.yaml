id: T03
title: Stresses in a compound cylinder, and its interference
type: A
extra: true
twins: [TC02]
given:
  d:          {from: 100, to: 180, step: 10, unit: mm, example: 150}
  d_junction: {from: 150, to: 240, step: 10, unit: mm, symbol: d_j, example: 200}
  D:          {from: 200, to: 320, step: 10, unit: mm, example: 250}
  p_shrink:   {from: 8, to: 20, step: 2, unit: MPa, symbol: p_s, example: 10}
  p:          {from: 60, to: 120, step: 10, unit: MPa, example: 80}
  E:          {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 1.22 * d <= d_junction <= 1.7 * d
  - 1.18 * d_junction <= D <= 1.6 * d_junction
  - hoop_tube_outer >= 25 MPa
  - hoop_max <= 220 MPa
question: >
  A steel jacket of {{ D }} outside diameter is shrunk on to a steel tube of {{ d }} bore. This leaves a pressure of
  {{ p_shrink }} between them, at their common diameter of {{ d_junction }}. A working pressure of {{ p }} is then applied
  inside. Take $E = {{ E }}$ for both parts.
figure: compound_cylinder(d, d_junction, D, p)
# These would reach the stresses from the fit, but not those from the working pressure.
without: [thin-wall formula used, diameters not squared in Lamé's equations]
steps:
  s_1: {is: 'shrunk_tube_bore_stress(p_shrink, d, d_junction)', say: The fit presses on the outside of the tube.}
  s_2: shrunk_tube_outside_stress(p_shrink, d, d_junction)
  s_3:
    is: thick_bore_stress(p_shrink, d_junction, D)
    find: Shrinkage stress at the jacket's bore
    say: The fit presses on the inside of the jacket.
  s_4: {is: 'thick_outside_stress(p_shrink, d_junction, D)', find: Shrinkage stress at the jacket's outside}
  A: {is: 'lame_constant_a(p, d, D)', say: The two parts resist the working pressure as one cylinder.}
  B: lame_constant_b(A, D)
  r_i: {is: d / 2, find: Radius of the bore}
  w_i: {is: 'lame_hoop_stress(A, B, r_i)', find: Hoop stress from the working pressure at the bore}
  r_j: {is: d_junction / 2, find: Radius of the junction}
  w_j: {is: 'lame_hoop_stress(A, B, r_j)', find: Hoop stress from the working pressure at the junction}
  r_o: {is: D / 2, find: Outside radius}
  w_o: {is: 'lame_hoop_stress(A, B, r_o)', find: Hoop stress from the working pressure at the outside}
  hoop_tube_inner:
    is: compound_cylinder_stress(w_i, s_1)
    symbol: \sigma_1
    ask: the final hoop stress at the bore of the tube
    sign: tension positive
    unit: MPa
    example: 124.286
  hoop_tube_outer: {is: 'compound_cylinder_stress(w_j, s_2)', symbol: \sigma_2, unit: MPa, example: 79.5982}
  hoop_jacket_inner:
    is: compound_cylinder_stress(w_j, s_3)
    symbol: \sigma_3
    ask: the final hoop stress at the inside of the jacket
    sign: tension positive
    unit: MPa
    example: 160.868
  hoop_jacket_outer:
    is: compound_cylinder_stress(w_o, s_4)
    symbol: \sigma_4
    ask: the final hoop stress at the outside of the jacket
    sign: tension positive
    unit: MPa
    example: 125.556
  hoop_max: {is: 'max(hoop_tube_inner, hoop_jacket_inner)', unit: MPa, example: 160.868}
  interference:
    is: shrink_fit_interference(s_3, s_2, d_junction, E)
    say: The radial stresses at the junction are equal, so Poisson's terms cancel.
    symbol: \delta
    ask: the difference between the two mating diameters before assembly
    unit: mm
    example: 0.0812698
