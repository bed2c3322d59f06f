id: 6A10
title: Water for the pressure test of a drum with hemispherical ends
type: A
given:
  l:  {from: 3, to: 6, step: 0.5, unit: m, example: 4}
  d:  {from: 1, to: 1.8, step: 0.1, unit: m, example: 1.5}
  t:  {from: 18, to: 30, step: 2, unit: mm, example: 2.25 cm}
  p:  {from: 3, to: 7, step: 0.5, unit: MPa, example: 6}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  K:  {one_of: [2.1, 2.15, 2.2], unit: GPa, example: 2.13}
  nu: {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 90 MPa <= sigma_hoop <= 185 MPa
question: >
  A steel drum of {{ d }} bore has a cylindrical part {{ l }} long and {{ t }} thick. Its two hemispherical ends are so
  proportioned that they take the same hoop strain as the cylinder. It is just full of water, whose bulk modulus is
  {{ K }}, and is then tested to {{ p }}. Take Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}.
figure: capsule(d, t, l, p, t_end='t_e')
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h}
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
  epsilon_c: {is: 'cylinder_volumetric_strain(epsilon_h, epsilon_l)', find: Volumetric strain of the cylinder}
  epsilon_s: {is: sphere_volumetric_strain(epsilon_h), find: Volumetric strain of the ends}
  V_c: cylinder_capacity(d, l)
  V_s:
    is: sphere_capacity(d)
    find: Volume of the two ends
    mistakes:
      ends left out: 0 * right
  swelling:
    is: epsilon_c * V_c + epsilon_s * V_s
    symbol: \delta V
    ask: the increase in the drum's capacity
    unit: cm**3
    weight: 1.5
  V: {is: V_c + V_s, find: Volume of water}
  added_volume:
    is: pumped_volume(swelling, p, V, K)
    symbol: V_p
    ask: the volume of water pumped in for the test
    unit: cm**3
    example: 42825.9
