id: 6A12
title: Winding stress that cancels a tube's hoop stress
type: A
given:
  d:      {from: 80, to: 160, step: 10, unit: mm, example: 100}
  t:      {from: 2, to: 4, step: 0.5, unit: mm, example: 2.5}
  d_wire: {one_of: [0.8, 1, 1.2, 1.5], unit: mm, symbol: d_w, example: 1}
  p:      {from: 2, to: 5, step: 0.5, unit: MPa, example: 3}
  E:      {one_of: [100, 102, 105], unit: GPa, example: 102}
  E_wire: {one_of: [200, 205, 210], unit: GPa, symbol: E_w, example: 210}
  nu:     {one_of: [0.33, 0.34, 0.35], example: 0.35}
require:
  - d >= 25 * t
  - 60 MPa <= winding_stress <= 250 MPa
  - added_tube <= 80 MPa
question: >
  A brass tube with closed ends has a bore of {{ d }} and a wall of {{ t }}. It is to be wound with one layer of touching
  steel wire, {{ d_wire }} in diameter, so that its hoop stress is just zero at a pressure of {{ p }}. Young's modulus is
  {{ E }} for the brass and {{ E_wire }} for the wire, and the brass's Poisson's ratio is {{ nu }}. Use the bore
  throughout; the wire carries no axial load.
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
    ask: the hoop stress that the pressure adds to the wound tube
    unit: MPa
  winding_stress:
    is: added_tube * t / t_wire
    say: Winding must leave an equal compression in the tube, and $\sigma_0 t_w$ balances it.
    symbol: \sigma_0
    ask: the tensile stress needed in the wire before the pressure is applied
    unit: MPa
    example: 129.101
