id: S13
title: A girder stiffened over its middle, by the conjugate beam
type: A
extra: true
note: The tutorial's slide prints 1.35 inch, though its own working gives 1.55 inch.
method: conjugate-beam
working: kip ft
given:
  l:  {from: 24, to: 42, step: 6, unit: ft, example: 36}
  a:  {from: 6, to: 14, step: 2, unit: ft, example: 12}
  W1: {from: 3, to: 10, step: 1, unit: kip, example: 6}
  W2: {from: 4, to: 14, step: 2, unit: kip, example: 8}
  E:  {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I1: {from: 400, to: 900, step: 50, unit: inch**4, example: 450}
  I2: {from: 800, to: 1800, step: 100, unit: inch**4, example: 900}
require:
  - 0.22 * l <= a <= 0.36 * l
  - 1.5 * I1 <= I2 <= 2.5 * I1
  # Elastic in a rolled section, whose Z is about 0.6 I^0.75.
  - max(moment(beam, a) / I1**0.75, greatest_moment(beam) / I2**0.75) <= 130 MPa
  - l / 1500 <= y_C <= l / 250
question: >
  A light girder AE is simply supported over {{ l }}. Its end parts AB and DE are each {{ a }} long, with
  $I_1 = {{ I1 }}$, and its middle part BD has $I_2 = {{ I2 }}$. It carries {{ W1 }} at B, {{ W1 }} at D and {{ W2 }} at
  mid-span, C. Take $E = {{ E }}$, and use the conjugate-beam method.
figure: beam_figure(beam, points=[point_at(l / 2, 'C')], lengths=[a, l - 2 * a, a], parts=['I_1', 'I_2', 'I_1'])
diagram: conjugate_beam(beam, points=[point_at(l / 2, 'C')])
without: [Macaulay bracket kept when negative, divisor left out in the second integration]
steps:
  EI1: {is: 'flexural_rigidity(E, I1)', symbol: 'EI_{1}', find: Flexural rigidity of the ends}
  EI2: {is: 'flexural_rigidity(E, I2)', symbol: 'EI_{2}', find: Flexural rigidity of the middle}
  beam: >
    simply_supported(l, [point_load(W1, a), point_load(W1, l - a), point_load(W2, l / 2)],
                     stepped_rigidity([a, l - 2 * a, a], [EI1, EI2, EI1]), letters='ABDE')
  y_C:
    is: abs(deflection(beam, l / 2))
    ask: the deflection of C
    unit: inch
    example: 1.55401
    mistakes:
      conjugate load left out of its moment: abs(slope(beam, 0)) * l / 2
      feet not turned into inches: right / 12
