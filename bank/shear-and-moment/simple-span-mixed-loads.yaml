id: N12
title: Greatest moment in a simple span with point loads and a part-length uniform load
type: A
extra: true
working: kN m
given:
  l:  {from: 7, to: 9, step: 0.5, unit: m, example: 6}
  W1: {from: 1, to: 8, step: 1, unit: kN, example: 1}
  a1: {from: 1, to: 1.5, step: 0.5, unit: m, example: 1}
  w:  {from: 2, to: 6, step: 0.5, unit: kN/m, example: 2}
  x1: {from: 2, to: 3, step: 0.5, unit: m, example: 2}
  x2: {from: 4, to: 6, step: 0.5, unit: m, example: 4}
  W2: {from: 2, to: 10, step: 1, unit: kN, example: 4}
  a2: {from: 6, to: 7.5, step: 0.5, unit: m, example: 5}
require:
  - a1 + 1 m <= x1 <= x2 - 2 m and x2 + 1 m <= a2 <= l - 1 m
  - x1 + 0.4 m <= x_M_max <= x2 - 0.3 m   # the shear force changes sign under the uniform load
  - abs(x_M_max - l / 2) >= 0.02 * l and abs(R_A - R_B) >= 0.06 * R_A
question: >
  A light beam AB is simply supported over {{ l }}. It carries {{ W1 }} at C, a uniform load of {{ w }} from D to E, and
  {{ W2 }} at F. The points C, D, E and F are {{ a1 }}, {{ x1 }}, {{ x2 }} and {{ a2 }} from A.
figure: beam_figure(beam, points=[point_at(a1, 'C'), point_at(x1, 'D'), point_at(x2, 'E'), point_at(a2, 'F')])
diagram: beam_diagrams(beam, points=[point_at(a1, 'C'), point_at(x1, 'D'), point_at(x2, 'E'), point_at(a2, 'F')])
without: [point load treated as spread along the beam, simple supports taken as built in]
steps:
  beam: simply_supported(l, [point_load(W1, a1), uniform_load(w, x1, x2), point_load(W2, a2)])
  R_A:
    is: reaction(beam, 0)
    ask: the reaction at A
    unit: kN
    example: 3.5
  R_B:
    is: W1 + w * (x2 - x1) + W2 - R_A
    ask: the reaction at B
    unit: kN
    example: 5.5
    mistakes:
      reaction at A added to the loads: right + 2 * R_A
      uniform load's intensity taken as its total: W1 + w * 1 m + W2 - R_A
  M_at_W1:
    is: moment(beam, a1, R=R_A)
    unit: kN*m
    example: 3.5
  M_at_x1:
    is: moment(beam, x1, R=R_A)
    ask: the bending moment at D
    unit: kN*m
    example: 6
    sign: sagging positive
    symbol: M_D
  M_at_x2:
    is: moment(beam, x2, R=R_A)
    unit: kN*m
    example: 7
  M_at_W2:
    is: moment(beam, a2, R=R_A)
    unit: kN*m
    example: 5.5
  V_D: {is: 'shear(beam, x1, R=R_A)', find: Shear force at D}
  x_M_max:
    is: x1 + V_D / w
    symbol: x_{\mathrm{max}}
    say: The moment is greatest where the shear force is zero. From D, that falls by $w$ in each unit of length.
    ask: the distance from A at which the bending moment is greatest
    unit: m
    objective: false   # it is always under the uniform load, so it could be picked out unsolved
    example: 3.25
    mistakes:
      zero shear found without the earlier load: x1 + R_A / w
      distance measured from the start of the uniform load: V_D / w
      greatest value assumed to be at mid-span: l / 2
  M_max:
    is: moment(beam, x_M_max, R=R_A)
    ask: the greatest bending moment
    unit: kN*m
    example: 7.5625
