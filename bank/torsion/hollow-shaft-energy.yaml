id: 3A11
title: Torque, twist and strain energy of a hollow shaft
type: A
given:
  D:   {from: 70, to: 160, step: 10, unit: mm, example: 100}
  d:   {from: 40, to: 120, step: 10, unit: mm, example: 60}
  l:   {from: 1.5, to: 4, step: 0.5, unit: m, example: 2.5}
  tau: {from: 40, to: 75, step: 5, unit: MPa, example: 50}
  G:   {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 0.55 * D <= d <= 0.8 * D
question: >
  A hollow steel shaft, of {{ D }} outside and {{ d }} inside diameter, is {{ l }} long. It is twisted slowly until its
  greatest shear stress is {{ tau }}. Take the modulus of rigidity as {{ G }}.
figure: shaft([segment(l, D, d)], torque='T')
steps:
  J: tube_polar_moment(D, d)
  torque:
    is: shaft_torque(tau, D, J)
    symbol: T
    ask: the torque
    unit: kN*m
    example: 8.54513
    mistakes:
      hollow modulus found by subtracting cubes: pi * tau * (D**3 - d**3) / 16
      stress taken at the bore: shaft_torque(tau, d, J)
  twist: {is: 'shaft_twist(torque, l, G, J)', symbol: \theta, ask: the angle of twist, unit: rad, example: 0.03125}
  strain_energy: {is: 'twist_energy(torque, twist)', symbol: U, ask: the strain energy stored, unit: J, example: 133.518}
