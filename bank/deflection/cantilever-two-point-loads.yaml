id: N23
title: Tip deflection of a cantilever under two point loads, by superposition
type: A
extra: true
note: The tutorial notes print 5.1 mm for the first load's 0.51 mm, though their total is right.
twins: [N22, S09, N24, 1B25]
working: N m
given:
  l:  {from: 1.5, to: 3, step: 0.25, unit: m, example: 3}
  W1: {from: 200, to: 900, step: 50, unit: N, example: 20}
  a:  {from: 0.75, to: 2.25, step: 0.25, unit: m, example: 2}
  W2: {from: 100, to: 500, step: 50, unit: N, example: 10}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  I:  {from: 0.8e6, to: 3e6, step: 0.2e6, unit: mm**4, example: 916667}
require:
  - 0.45 * l <= a <= 0.75 * l
  - W1 > W2
  - l / 1500 <= y_B <= l / 150
question: >
  A light steel arm AB is a cantilever {{ l }} long, built in at A. It carries {{ W1 }} at C, which is {{ a }} from A, and
  {{ W2 }} at the free end B. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam, points=[point_at(a, 'C')])
diagram: beam_diagrams(beam, points=[point_at(a, 'C')])
steps:
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [point_load(W1, a), point_load(W2, l)], EI)
  y_B_from_W1:
    is: cantilever_inner_point_deflection(W1, a, l, EI)
    say: Under this load CB stays straight, so B drops by the deflection of C, plus the slope there times $l - a$.
    symbol: y_1
    ask: the deflection of B that the load at C would cause alone
    find: Deflection of B from the load at C
    unit: mm
    example: 0.509091
  y_B_from_W2:
    is: cantilever_point_deflection(W2, l, EI)
    symbol: y_2
    ask: the deflection of B that the load at B would cause alone
    find: Deflection of B from the load at B
    unit: mm
    example: 0.490909
  y_B:
    is: y_B_from_W1 + y_B_from_W2
    ask: the deflection of B under both loads
    unit: mm
    example: 1
