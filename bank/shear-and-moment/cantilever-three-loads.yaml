id: N10
title: Shear and moment in a cantilever with three point loads
type: A
extra: true
twins: [N09]
working: kN m
given:
  l:  {from: 3, to: 6, step: 0.5, unit: m, example: 5}
  W1: {from: 2, to: 10, step: 1, unit: kN, example: 2}
  a1: {from: 1, to: 2, step: 0.5, unit: m, example: 1}
  W2: {from: 2, to: 10, step: 1, unit: kN, example: 3}
  a2: {from: 2, to: 4.5, step: 0.5, unit: m, example: 3}
  W3: {from: 2, to: 8, step: 1, unit: kN, example: 4}
require:
  - a1 + 1 m <= a2 <= l - 1 m
question: >
  A light cantilever AB, {{ l }} long, is built in at A. It carries {{ W1 }} at C, {{ W2 }} at D and {{ W3 }} at the free
  end B. C is {{ a1 }} from A, and D is {{ a2 }} from A.
figure: beam_figure(beam, points=[point_at(a1, 'C'), point_at(a2, 'D')])
diagram: beam_diagrams(beam, points=[point_at(a1, 'C'), point_at(a2, 'D')])
without: [point load treated as spread along the beam]
steps:
  beam: cantilever(l, [point_load(W1, a1), point_load(W2, a2), point_load(W3, l)])
  V_max:
    is: abs(shear(beam, 0))
    say: Every load acts downward, so the shear force is greatest at the wall.
    ask: the greatest shear force
    unit: kN
    objective: false   # a sum of the three loads is too slight to set alone
    example: 9
  V_between_W1_W2:
    is: abs(shear(beam, (a1 + a2) / 2))
    ask: the size of the shear force between C and D
    unit: kN
    example: 7
    symbol: V_{CD}
    objective: false
  M_A:
    is: moment(beam, 0)
    ask: the bending moment at A
    unit: kN*m
    example: -31
    sign: sagging positive
  M_at_W1:
    is: moment(beam, a1)
    ask: the bending moment at C
    unit: kN*m
    example: -22
    sign: sagging positive
    symbol: M_C
  M_at_W2:
    is: moment(beam, a2)
    ask: the bending moment at D
    unit: kN*m
    example: -8
    sign: sagging positive
    symbol: M_D
