id: N11
title: Shear and moment in a simple span with three point loads
type: A
extra: true
note: >
  The tutorial's notes miscopy the left reaction as 17.12 kN and the moment under the third load as 18.07 kN·m, and
  garble both shear forces.
working: kN m
given:
  l:  {from: 4, to: 8, step: 1, unit: m, example: 4}
  W1: {from: 2, to: 10, step: 1, unit: kN, example: 2}
  a1: {from: 1, to: 2, step: 0.5, unit: m, example: 1}
  W2: {from: 2, to: 10, step: 0.5, unit: kN, example: 3.5}
  a2: {from: 2, to: 4.5, step: 0.5, unit: m, example: 2}
  W3: {from: 2, to: 10, step: 1, unit: kN, example: 5}
  a3: {from: 3, to: 7, step: 0.5, unit: m, example: 2.5}
require:
  - a1 + 1 m <= a2 <= a3 - 1 m and a3 <= l - 1 m
  - abs(R_A - R_B) >= 0.1 * R_A
  - abs(V_between_W2_W3) >= 0.1 * R_A and M_at_W1 <= 0.9 * M_max
question: >
  A light beam AB is simply supported over {{ l }}. It carries {{ W1 }} at C, {{ W2 }} at D and {{ W3 }} at E, which are
  {{ a1 }}, {{ a2 }} and {{ a3 }} from A.
figure: beam_figure(beam, points=[point_at(a1, 'C'), point_at(a2, 'D'), point_at(a3, 'E')])
diagram: beam_diagrams(beam, points=[point_at(a1, 'C'), point_at(a2, 'D'), point_at(a3, 'E')])
without: [point load treated as spread along the beam, simple supports taken as built in]
steps:
  beam: simply_supported(l, [point_load(W1, a1), point_load(W2, a2), point_load(W3, a3)])
  R_A:
    is: reaction(beam, 0)
    ask: the reaction at A
    unit: kN
    example: 5.125
    mistakes:
      lever arm of the middle load taken only to the next load: right - W2 * (l - a3) / l
      reaction's lever arm taken only to the last load: right * l / a3
  R_B:
    is: W1 + W2 + W3 - R_A
    ask: the reaction at B
    unit: kN
    example: 5.375
    mistakes:
      reaction at A added to the loads: right + 2 * R_A
      load nearest B left out of the vertical forces: right - W3
  V_between_W1_W2:
    is: shear(beam, (a1 + a2) / 2, R=R_A)
    unit: kN
    example: 3.125
  V_between_W2_W3:
    is: shear(beam, (a2 + a3) / 2, R=R_A)
    ask: the shear force between D and E
    unit: kN
    example: -0.375
    sign: positive when the forces on the left add up to an upward force
    symbol: V_{DE}
  M_at_W1:
    is: moment(beam, a1, R=R_A)
    ask: the bending moment at C
    unit: kN*m
    example: 5.125
    sign: sagging positive
    symbol: M_C
  M_at_W2:
    is: moment(beam, a2, R=R_A)
    unit: kN*m
    example: 8.25
    find: Bending moment at D
    symbol: M_D
  M_at_W3:
    is: moment(beam, a3, R=R_A)
    unit: kN*m
    example: 8.0625
    find: Bending moment at E
    symbol: M_E
  M_max:
    is: max(M_at_W1, M_at_W2, M_at_W3)
    ask: the greatest bending moment
    unit: kN*m
    example: 8.25
    say: The diagram is straight between the loads, so it peaks under one of them.
