id: S11
title: Rise of an unloaded overhang, by the conjugate beam
type: A
extra: true
note: The slide leaves its results as multiples of 1/EI.
method: conjugate-beam
working: kip ft
given:
  l:  {from: 12, to: 30, step: 3, unit: ft, example: 18}
  a:  {from: 4, to: 10, step: 1, unit: ft, example: 6}
  W:  {from: 10, to: 40, step: 5, unit: kip, example: 30}
  a1: {from: 3, to: 24, step: 3, unit: ft, example: 12}
  E:  {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I:  {from: 300, to: 1200, step: 100, unit: inch**4, example: 600}
require:
  - 0.1 * l <= abs(a1 - l / 2) <= 0.3 * l and a <= 0.5 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - a / 1000 <= y_D <= a / 120
question: >
  A light beam of constant section is pinned at A and rests on a roller at C, {{ l }} from A. It overhangs C by {{ a }}
  to a free end D. Its only load is {{ W }} at B, which is {{ a1 }} from A. Take $E = {{ E }}$ and $I = {{ I }}$. Use the
  conjugate-beam method.
figure: beam_figure(beam, points=[point_at(a1, 'B')], lengths=[l, a])
diagram: conjugate_beam(beam, points=[point_at(a1, 'B')])
without: [Macaulay bracket kept when negative]
steps:
  EI: flexural_rigidity(E, I)
  beam: overhanging(l, a, [point_load(W, a1)], EI, letters='ACD')
  EI_slope_A:
    is: abs(EI_slope(beam, 0))
    ask: the product of $EI$ and the slope at A
    unit: kip*ft**2
    example: 480
    mistakes:
      conjugate reactions swapped: abs(EI_slope(beam, l))
      whole conjugate load taken as one reaction: right + abs(EI_slope(beam, l))
      conjugate beam given no hinge, and simple supports at its ends: (right * l + (right + abs(EI_slope(beam, l))) * a) / (l + a)
      triangle's area taken as a third of base times height: 2 * right / 3
  EI_slope_C:
    is: abs(EI_slope(beam, l))
    ask: the product of $EI$ and the slope at C
    unit: kip*ft**2
    example: 600
    mistakes:
      conjugate reactions swapped: abs(EI_slope(beam, 0))
      triangle's area taken as a third of base times height: 2 * right / 3
  EI_y_D:
    is: EI_slope_C * a
    find: Rise of D, times $EI$
    say: The conjugate beam has no load on CD, so its moment at D is the shear at its hinge times the overhang.
    unit: kip*ft**3
    example: 3600
    mistakes:
      lever arm measured from the load: EI_slope_C * (l + a - a1)
  y_D:
    is: EI_y_D / EI
    ask: the rise of the free end D
    unit: inch
    example: 0.357517
    mistakes:
      feet not turned into inches: right / 12
