id: N09
title: Shear and moment in a cantilever with point loads and a part-length uniform load
type: A
extra: true
note: The notes letter the free end A and the wall B.
twins: [N10]
working: kN m
given:
  l:  {from: 4, to: 6, step: 0.5, unit: m, example: 5}
  W1: {from: 1, to: 8, step: 1, unit: kN, example: 1}
  a1: {from: 0.5, to: 1.5, step: 0.5, unit: m, example: 1}
  w:  {from: 1, to: 5, step: 0.5, unit: kN/m, example: 2}
  x1: {from: 1.5, to: 3, step: 0.5, unit: m, example: 2}
  x2: {from: 3, to: 5, step: 0.5, unit: m, example: 4}
  W2: {from: 1, to: 6, step: 1, unit: kN, example: 1}
require:
  - a1 + 0.5 m <= x1 and x1 + 1.5 m <= x2 <= l - 0.5 m
question: >
  A light cantilever AB, {{ l }} long, is built in at A. It carries {{ W1 }} at C, which is {{ a1 }} from A, and {{ W2 }} at
  the free end B. A uniform load of {{ w }} runs from D, {{ x1 }} from A, to E, {{ x2 }} from A.
figure: beam_figure(beam, points=[point_at(a1, 'C'), point_at(x1, 'D'), point_at(x2, 'E')])
diagram: beam_diagrams(beam, points=[point_at(a1, 'C'), point_at(x1, 'D'), point_at(x2, 'E')])
without: [point load treated as spread along the beam]
steps:
  beam: cantilever(l, [point_load(W1, a1), uniform_load(w, x1, x2), point_load(W2, l)])
  V_max:
    is: abs(shear(beam, 0))
    say: Every load acts downward, so the shear force is greatest at the wall.
    ask: the greatest shear force
    unit: kN
    example: 6
    mistakes:
      uniform load's intensity taken as its total: W1 + W2 + w * 1 m
      uniform load taken over the whole length: W1 + W2 + w * l
      uniform load taken to start at the wall: W1 + W2 + w * x2
  M_A:
    is: moment(beam, 0)
    ask: the bending moment at A
    unit: kN*m
    example: -18
    sign: sagging positive
  M_at_W1:
    is: moment(beam, a1)
    ask: the bending moment at C
    unit: kN*m
    example: -12
    sign: sagging positive
    symbol: M_C
  M_at_x1:
    is: moment(beam, x1)
    unit: kN*m
    example: -7
  M_mid_udl:
    is: moment(beam, (x1 + x2) / 2)
    ask: the bending moment midway between D and E
    unit: kN*m
    example: -3
    sign: sagging positive
    symbol: M_{\mathrm{mid}}
    mistakes:
      whole uniform load counted beyond the section: right - w * (x2 - x1)**2 / 8
  M_at_x2:
    is: moment(beam, x2)
    unit: kN*m
    example: -1
