id: S03
title: A stepped cantilever with an end couple, by moment-area
type: A
extra: true
method: moment-area
working: kN m
given:
  l1: {from: 1.5, to: 4, step: 0.5, unit: m, example: 4}
  I1: {from: 6e6, to: 20e6, step: 1e6, unit: mm**4, example: 8e6}
  l2: {from: 1, to: 3, step: 0.5, unit: m, example: 3}
  I2: {from: 2e6, to: 8e6, step: 1e6, unit: mm**4, example: 4e6}
  M:  {from: 1000, to: 3000, step: 100, unit: N*m, example: 500}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 1.5 * I2 <= I1 <= 4 * I2
  - (l1 + l2) / 2000 <= y_C <= (l1 + l2) / 200
question: >
  A light stepped cantilever ABC is built in at A. The part AB is {{ l1 }} long with $I = {{ I1 }}$, and BC is {{ l2 }}
  long with $I = {{ I2 }}$. An anticlockwise couple of {{ M }} acts at the free end C. Take $E = {{ E }}$, and use the
  moment-area method.
figure: beam_figure(beam, lengths=[l1, l2])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'])
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI1: {is: 'flexural_rigidity(E, I1)', symbol: 'EI_{1}', find: Flexural rigidity of AB}
  EI2: {is: 'flexural_rigidity(E, I2)', symbol: 'EI_{2}', find: Flexural rigidity of BC}
  beam: cantilever(l1 + l2, [couple(-M, l1 + l2)], stepped_rigidity([l1, l2], [EI1, EI2]))
  y_B:
    is: abs(deflection(beam, l1))
    ask: the deflection of B
    unit: mm
    example: 2.5
    mistakes:
      whole length taken as the area's lever arm: 2 * right
      rectangle of M/EI taken as a triangle: 2 * right / 3
  y_C:
    is: abs(deflection(beam, l1 + l2))
    ask: the deflection of C
    unit: mm
    example: 9.0625
    mistakes:
      slope at the step not carried on to the tip: right - l2 * abs(slope(beam, l1))
      whole length taken as the area's lever arm: M * l1 * (l1 + l2) / EI1 + M * l2**2 / EI2
