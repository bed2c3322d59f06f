id: N03
title: Extension of a bar of three diameters
type: A
extra: true
note: The tutorial prints 0.0194 mm for the first length's 0.01194 mm. Only end diameters of 40 and 30 mm give its results.
given:
  P:  {from: 15, to: 60, step: 5, unit: kN, example: 15}
  l1: {from: 200, to: 500, step: 50, unit: mm, example: 200}
  d1: {from: 35, to: 50, step: 5, unit: mm, example: 40}
  l2: {from: 300, to: 600, step: 50, unit: mm, example: 500}
  d2: {one_of: [15, 18, 20, 22], unit: mm, example: 15}
  l3: {from: 200, to: 500, step: 50, unit: mm, example: 200}
  d3: {one_of: [25, 28, 30, 32], unit: mm, example: 30}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 50 MPa <= P / A_2 <= 170 MPa
question: >
  A round steel bar ABCD is pulled by a force of {{ P }} at each end. AB is {{ l1 }} long and {{ d1 }} in diameter,
  BC is {{ l2 }} long and {{ d2 }} in diameter, and CD is {{ l3 }} long and {{ d3 }} in diameter. Take $E = {{ E }}$.
figure: axial_bar([segment(l1, d1), segment(l2, d2), segment(l3, d3)], pull=P)
steps:
  A_1: {is: circle_area(d1), find: Area of AB}
  extension_1:
    is: bar_extension(P, l1, A_1, E)
    say: Every section carries the whole pull.
    symbol: \delta_1
    ask: the extension of AB
    unit: mm
    example: 0.0119366
  A_2: {is: circle_area(d2), find: Area of BC}
  extension_2: {is: 'bar_extension(P, l2, A_2, E)', symbol: \delta_2, ask: the extension of BC, unit: mm, example: 0.212207}
  A_3: {is: circle_area(d3), find: Area of CD}
  extension_3: {is: 'bar_extension(P, l3, A_3, E)', symbol: \delta_3, find: Extension of CD, unit: mm, example: 0.0212207}
  extension:
    is: extension_1 + extension_2 + extension_3
    symbol: \delta
    ask: the extension of the whole bar
    unit: mm
    example: 0.245364
    mistakes:
      least area used throughout: P * (l1 + l2 + l3) / (A_2 * E)
      mean area used throughout: 3 * P * (l1 + l2 + l3) / ((A_1 + A_2 + A_3) * E)
