id: N01
title: Shortening of a square bar
type: A
extra: true
twins: [N08]
given:
  b: {from: 20, to: 50, step: 5, unit: mm, example: 20}
  l: {from: 300, to: 800, step: 50, unit: mm, example: 500}
  P: {from: 40, to: 300, step: 10, unit: kN, example: 100}
  E: {one_of: [200, 205, 210], unit: GPa, example: 214}
require:
  - l <= 20 * b
  - 50 MPa <= P / A <= 170 MPa
question: >
  A steel bar is {{ l }} long, with a square section of side {{ b }}. It carries an axial compressive load of {{ P }},
  and does not buckle. Take $E = {{ E }}$.
figure: axial_bar([segment(l)], push=P, section=rectangle(b, b))
steps:
  A:
    is: b**2
    find: Area of the section
    mistakes:
      area of a round bar used for a square one: pi * b**2 / 4
      side taken as the radius of a round bar: pi * b**2
  shortening:
    is: bar_extension(P, l, A, E)
    symbol: \delta
    ask: the shortening of the bar
    unit: mm
    example: 0.584112
