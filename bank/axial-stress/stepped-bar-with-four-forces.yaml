id: N05
title: Equilibrium and change in length of a stepped bar
type: A
extra: true
note: Only the last lines of the tutorial's example survive. These data give its result.
twins: [N04]
given:
  A1: {from: 500, to: 900, step: 100, unit: mm**2, example: 600}
  A2: {from: 2000, to: 3000, step: 200, unit: mm**2, example: 2400}
  A3: {from: 1200, to: 1800, step: 100, unit: mm**2, example: 1200}
  l1: {from: 0.6, to: 1.2, step: 0.2, unit: m, example: 1}
  l2: {from: 0.6, to: 1.2, step: 0.2, unit: m, example: 1}
  l3: {from: 0.4, to: 1, step: 0.2, unit: m, example: 0.6}
  P1: {from: 40, to: 90, step: 10, unit: kN, example: 50}
  P3: {from: 300, to: 500, step: 25, unit: kN, example: 500}
  P4: {from: 100, to: 220, step: 20, unit: kN, example: 200}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 210}
require:
  - max(P1 / A1, (P3 - P4) / A2, P4 / A3) <= 170 MPa
  - abs(change_in_length) >= 0.25 * abs(delta_2)
question: >
  A stepped steel bar ABCD has A on the left. AB is {{ l1 }} long with a section of {{ A1 }}, BC is {{ l2 }} long with
  {{ A2 }}, and CD is {{ l3 }} long with {{ A3 }}. It is in equilibrium under four axial forces: {{ P1 }} to the left at A,
  $P_2$ to the right at B, {{ P3 }} to the left at C and {{ P4 }} to the right at D. Take $E = {{ E }}$. The bar does not buckle.
figure: >
  axial_bar([segment(l1, area=A1), segment(l2, area=A2), segment(l3, area=A3)], forces=[force_at('A', P1, 'left'),
  force_at('B', 'P_2', 'right'), force_at('C', P3, 'left'), force_at('D', P4, 'right')])
without: [forces at the two ends added together, load shared between the two ends]
steps:
  force_B:
    is: P1 + P3 - P4
    symbol: P_2
    ask: the force $P_2$
    sign: rightward positive
    unit: kN
    example: 350
    mistakes:
      force at A taken in the wrong direction: P3 - P1 - P4
      force at A left out: P3 - P4
      force at D taken in the wrong direction: P1 + P3 + P4
      force at D left out: P1 + P3
  N_2:
    is: P1 - force_B
    find: Force in BC
    say: Cut BC, and balance the forces on its left. Tension is positive; AB carries $P_1$ and CD carries $P_4$.
    unit: kN
    mistakes:
      applied load used as the force in a length: -force_B
  delta_1: {is: 'bar_extension(P1, l1, A1, E)', find: Extension of AB, unit: mm}
  delta_2: {is: 'bar_extension(N_2, l2, A2, E)', find: Extension of BC, unit: mm}
  delta_3: {is: 'bar_extension(P4, l3, A3, E)', find: Extension of CD, unit: mm}
  change_in_length:
    is: delta_1 + delta_2 + delta_3
    symbol: \delta
    ask: the change in the length of the bar
    sign: increase positive
    unit: mm
    example: 0.277778
    mistakes:
      compressed lengths added as extensions: abs(delta_1) + abs(delta_2) + abs(delta_3)
      length BC left out: delta_1 + delta_3
      tension and compression confused: -right
      the half of the strain energy carried into the change of length: right / 2
