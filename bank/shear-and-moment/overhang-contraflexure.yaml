id: N13
title: Moments and the point of contraflexure in an overhanging beam
type: A
extra: true
note: The notes letter the inner support D and the tip B. As there, the point of contraflexure is measured from the tip.
working: kN m
given:
  l:  {from: 4, to: 7, step: 1, unit: m, example: 4}
  a:  {from: 1, to: 2, step: 0.5, unit: m, example: 1}
  W1: {from: 2, to: 10, step: 1, unit: kN, example: 1}
  a1: {from: 1, to: 2, step: 0.5, unit: m, example: 1}
  W2: {from: 3, to: 12, step: 1, unit: kN, example: 2}
  a2: {from: 2, to: 5, step: 0.5, unit: m, example: 2}
  W3: {from: 2, to: 8, step: 1, unit: kN, example: 2}
require:
  - a1 + 1 m <= a2 <= l - 1.5 m
  - 0.4 * W3 * a <= M_at_W2 <= 3 * W3 * a   # the span sags under both loads, and hogs over a fair length
question: >
  A light beam ABC is pinned at A and rests on a roller at B, {{ l }} from A. It overhangs B by {{ a }}. It carries
  {{ W1 }} at D, {{ W2 }} at E and {{ W3 }} at the tip C. D is {{ a1 }} from A, and E is {{ a2 }} from A.
figure: beam_figure(beam, points=[point_at(a1, 'D'), point_at(a2, 'E')], lengths=[l, a])
diagram: beam_diagrams(beam, points=[point_at(a1, 'D'), point_at(a2, 'E')])
without: [overhang treated as built in at its support]
steps:
  beam: overhanging(l, a, [point_load(W1, a1), point_load(W2, a2), point_load(W3, l + a)])
  R_A:
    is: reaction(beam, 0)
    ask: the reaction at A
    unit: kN
    sign: upward positive
    example: 1.25
    mistakes:
      overhang's moment taken in the wrong sense: right + 2 * W3 * a / l
      overall length used as the span: right * l / (l + a)
  R_B:
    is: W1 + W2 + W3 - R_A
    ask: the reaction at B
    unit: kN
    example: 3.75
    sign: upward positive
  M_at_W1:
    is: moment(beam, a1, R=R_A)
    unit: kN*m
    example: 1.25
  M_at_W2:
    is: moment(beam, a2, R=R_A)
    ask: the bending moment at E
    unit: kN*m
    example: 1.5
    sign: sagging positive
    symbol: M_E
  M_B:
    is: moment(beam, l)
    ask: the bending moment at B
    unit: kN*m
    example: -2
    sign: sagging positive
    mistakes:
      tip load treated as spread along the overhang: right / 2
  M_max:
    is: greatest_moment(beam)
    unit: kN*m
    example: 2
  x_0: {is: 'contraflexure(beam, R=R_A)', find: 'Point of contraflexure, from A'}
  x_contraflexure:
    is: l + a - x_0
    symbol: s
    ask: the distance of the point of contraflexure from the tip C
    unit: m
    plausible: [0, l + a]
    example: 2.14286
    mistakes:
      distance measured from A: x_0
      distance measured from B: l - x_0
      contraflexure assumed to be over the support: a
