id: N08
title: Extension and strain energy of a square tie
type: A
extra: true
given:
  b: {from: 2.5, to: 6, step: 0.5, unit: cm, example: 4}
  l: {from: 1.5, to: 5, step: 0.5, unit: m, example: 3}
  P: {from: 60, to: 400, step: 10, unit: kN, example: 128}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 50 MPa <= P / A <= 160 MPa
question: >
  A steel tie is {{ l }} long, with a square section of side {{ b }}. An axial pull is applied gradually, until it reaches
  {{ P }}. Take $E = {{ E }}$.
figure: axial_bar([segment(l)], pull=P, section=rectangle(b, b))
steps:
  A:
    is: b**2
    find: Area of the section
    mistakes:
      area of a round bar used for a square one: pi * b**2 / 4
      side taken as the radius of a round bar: pi * b**2
  extension: {is: 'bar_extension(P, l, A, E)', symbol: \delta, ask: the extension of the tie, unit: mm, example: 1.2}
  strain_energy: {is: 'bar_strain_energy(P, extension)', symbol: U, ask: the strain energy stored, unit: J, example: 76.8}
