id: 3B17
title: Twist of a hollow shaft
type: B
twins: [3B06]
given:
  D: {from: 60, to: 130, step: 10, unit: mm, example: 80}
  d: {from: 40, to: 100, step: 10, unit: mm, example: 50}
  l: {from: 1.5, to: 4, step: 0.5, unit: m, example: 2}
  T: {from: 1, to: 15, step: 0.5, unit: kN*m, example: 4}
  G: {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 0.6 * D <= d <= 0.8 * D
  - 25 MPa <= shaft_stress(T, D, J) <= 85 MPa
question: A hollow steel shaft ($G = {{ G }}$) of diameters {{ D }} and {{ d }} is {{ l }} long, and carries a torque of {{ T }}.
steps:
  J: tube_polar_moment(D, d)
  theta:
    is: shaft_twist(T, l, G, J)
    ask: the angle of twist
    unit: degree
    example: 1.68139
