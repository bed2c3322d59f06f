id: NB04
title: Stress in the core of a compound bar
type: B
extra: true
given:
  d:   {from: 20, to: 40, step: 5, unit: mm, example: 30}
  D:   {from: 40, to: 80, step: 5, unit: mm, example: 50}
  P:   {from: 80, to: 300, step: 10, unit: kN, example: 150}
  E_s: {one_of: [200, 205, 210], unit: GPa, example: 200}
  E_b: {one_of: [95, 100, 105], unit: GPa, example: 100}
require:
  - 1.5 * d <= D <= 2.5 * d
  - 50 MPa <= sigma_s <= 160 MPa
question: >
  A short steel rod of {{ d }} diameter fills a brass sleeve of the same length and {{ D }} outside diameter. Rigid plates
  compress the two together with an axial load of {{ P }}. Young's modulus is {{ E_s }} for the steel and {{ E_b }} for the brass.
  Ignore lateral strains.
figure: cross_section(sleeved(D, d))
without: [forces at the two ends added together, load shared between the two ends]
steps:
  A_s: {is: circle_area(d), find: Area of the steel}
  A_b: {is: 'tube_area(D, d)', find: Area of the brass}
  P_s:
    is: compound_bar_share(P, E_s, A_s, E_b, A_b)
    find: Load on the steel
    say: The strains are equal, so each part takes load in proportion to its $EA$.
    unit: kN
  sigma_s: {is: 'direct_stress(P_s, A_s)', ask: the stress in the steel, unit: MPa, example: 112.345}
