id: 6A09
title: Oil to pump into a copper cylinder
type: A
twins: [6A10]
given:
  l:   {from: 80, to: 160, step: 10, unit: cm, example: 90}
  d_o: {from: 25, to: 50, step: 5, unit: cm, example: 40}
  t:   {one_of: [6, 8, 10], unit: mm, example: 6}
  p:   {from: 2, to: 5, step: 0.5, unit: MPa, example: 5}
  E:   {one_of: [100, 110, 120], unit: GPa, example: 100}
  nu:  {one_of: [0.33, 0.34, 0.35], example: 0.3333333333333333}
  K:   {one_of: [1.6, 1.8, 2, 2.6], unit: GPa, example: 2.6}
require:
  - d >= 25 * t and l >= 2 * d
  - 40 MPa <= sigma_hoop <= 120 MPa
question: >
  A closed copper-alloy cylinder has an inside length of {{ l }}, an outside diameter of {{ d_o }} and a wall {{ t }}
  thick. It is just full of oil, whose bulk modulus is {{ K }}. More oil is pumped in until the pressure is {{ p }}. Work
  with the inside diameter, take Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}, and ignore the distortion of
  the ends.
figure: thin_cylinder(t=t, l=l, p=p, outside=d_o)
steps:
  d:
    is: tube_bore(d_o, t)
    mistakes:
      outside diameter used for the bore: d_o
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h}
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  epsilon_v: cylinder_volumetric_strain(epsilon_h, epsilon_l)
  V: cylinder_capacity(d, l)
  swelling: {is: epsilon_v * V, symbol: \delta V, ask: the increase in the cylinder's capacity, unit: cm**3, weight: 1.5}
  added_volume:
    is: pumped_volume(swelling, p, V, K)
    symbol: V_p
    ask: the volume of oil that is added
    unit: cm**3
    example: 520.038
