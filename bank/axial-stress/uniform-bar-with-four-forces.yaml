id: N04
title: Change in length of a uniform bar under four forces
type: A
extra: true
twins: [N05]
given:
  A:  {from: 600, to: 1500, step: 100, unit: mm**2, example: 1000}
  l1: {from: 0.4, to: 1.2, step: 0.2, unit: m, example: 0.6}
  l2: {from: 0.6, to: 1.2, step: 0.2, unit: m, example: 1}
  l3: {from: 0.6, to: 1.4, step: 0.2, unit: m, example: 1.2}
  P1: {from: 30, to: 80, step: 5, unit: kN, example: 50}
  P2: {from: 60, to: 130, step: 10, unit: kN, example: 80}
  P3: {from: 10, to: 30, step: 5, unit: kN, example: 20}
  E:  {one_of: [100, 105, 110], unit: GPa, example: 100}
require:
  - P2 >= P1 + P3 + 5 kN   # so the force at D acts as it is drawn
  - max(P1, P2 - P1) / A <= 90 MPa
  - abs(change_in_length) >= 0.25 * delta_1
question: >
  A brass bar ABCD, with A on the left, has a uniform section of {{ A }}. AB is {{ l1 }}, BC is {{ l2 }} and CD is {{ l3 }}.
  Axial forces act on it: {{ P1 }} to the left at A, {{ P2 }} to the right at B, {{ P3 }} to the left at C, and at D the force
  $P_4$ that keeps it in equilibrium. Take $E = {{ E }}$. The bar does not buckle.
figure: >
  axial_bar([segment(l1), segment(l2), segment(l3)], forces=[force_at('A', P1, 'left'), force_at('B', P2, 'right'),
  force_at('C', P3, 'left'), force_at('D', 'P_4', 'left')])
without: [forces at the two ends added together, load shared between the two ends]
steps:
  N_2:
    is: P1 - P2
    find: Force in BC
    say: Cut each length, and balance the forces on its left. Tension is positive, and AB carries $P_1$.
    unit: kN
    mistakes:
      applied load used as the force in a length: -P2
  N_3:
    is: N_2 + P3
    find: Force in CD
    unit: kN
    mistakes:
      applied load used as the force in a length: P3
      force at C taken in the wrong direction: N_2 - P3
  delta_1: {is: 'bar_extension(P1, l1, A, E)', find: Extension of AB, unit: mm}
  delta_2: {is: 'bar_extension(N_2, l2, A, E)', find: Extension of BC, unit: mm}
  delta_3: {is: 'bar_extension(N_3, l3, A, E)', find: Extension of CD, unit: mm}
  change_in_length:
    is: delta_1 + delta_2 + delta_3
    symbol: \delta
    ask: the change in the length of the bar
    sign: increase positive
    unit: mm
    example: -0.12
    mistakes:
      compressed lengths added as extensions: abs(delta_1) + abs(delta_2) + abs(delta_3)
      tension and compression confused: -right
      length CD left out: delta_1 + delta_2
      length AB left out: delta_2 + delta_3
      the half of the strain energy carried into the change of length: right / 2
