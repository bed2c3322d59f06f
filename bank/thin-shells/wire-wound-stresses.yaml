id: 6A11
title: Stresses in a wire-wound cylinder
type: A
twins: [6A12]
note: The tutorial's 3.2 MPa is the difference of two rounded values. Its shell is only roughly thin; variants are thinner.
given:
  d:             {from: 200, to: 400, step: 25, unit: mm, example: 200}
  t:             {one_of: [8, 10, 12.5], unit: mm, example: 12.5}
  d_wire:        {one_of: [3, 4, 5], unit: mm, symbol: d_w, example: 4}
  sigma_winding: {from: 40, to: 90, step: 5, unit: MPa, symbol: \sigma_0, example: 55}
  p:             {from: 2, to: 5, step: 0.5, unit: MPa, example: 3}
  E:             {one_of: [100, 105, 110], unit: GPa, example: 100}
  E_wire:        {one_of: [200, 205, 210], unit: GPa, symbol: E_w, example: 200}
  nu:            {one_of: [0.25, 0.26, 0.27], example: 0.25}
require:
  - d >= 22 * t
  - 0.3 * added_tube <= abs(sigma_hoop) <= 35 MPa
  - sigma_long <= 40 MPa
question: >
  A closed cast-iron cylinder of {{ d }} bore and {{ t }} wall is wound with one layer of touching steel wire, {{ d_wire }}
  in diameter. After winding, the wire has a tensile stress of {{ sigma_winding }}. A pressure of {{ p }} is then applied.
  Young's modulus is {{ E }} for the iron and {{ E_wire }} for the wire, and the iron's Poisson's ratio is {{ nu }}. Use
  the bore throughout; the wire carries no axial load.
figure: wound_cylinder(d, t, d_wire, p)
steps:
  t_wire: {is: wire_layer_thickness(d_wire), symbol: t_w}
  m:
    is: E_wire / E
    find: Ratio of the moduli
    mistakes:
      moduli taken as equal: 1
      ratio of the moduli inverted: 1 / right
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  added_tube:
    is: wound_tube_stress(p, d, t, t_wire, m, nu, sigma_long)
    say: >
      Equilibrium of half the tube needs $pd/2 = t\,\Delta\sigma_t + t_w\,\Delta\sigma_w$, and equal hoop strains need
      $\Delta\sigma_w = m(\Delta\sigma_t - \nu\sigma_l)$.
    symbol: \Delta\sigma_t
  prestress: {is: 'winding_hoop_stress(sigma_winding, t_wire, t)', symbol: '\sigma_{t0}'}
  sigma_hoop:
    is: prestress + added_tube
    symbol: \sigma_t
    ask: the final hoop stress in the cylinder
    sign: tension positive
    unit: MPa
    example: 3.15226
    mistakes:
      stress from winding forgotten: added_tube
  added_wire: {is: 'wound_wire_stress(added_tube, m, nu, sigma_long)', symbol: \Delta\sigma_w}
  sigma_wire:
    is: sigma_winding + added_wire
    symbol: \sigma_w
    ask: the final tensile stress in the wire
    unit: MPa
    example: 82.9505
    mistakes:
      stress from winding forgotten: added_wire
