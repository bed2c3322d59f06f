id: S04
title: Slope part-way along a centrally loaded span, by moment-area
type: A
extra: true
note: The slide's beam would sag by a twentieth of its span. The example keeps its data; variants are stiffer.
twins: [S05]
gives_away: [1B10]
method: moment-area
working: kN m
given:
  l: {from: 6, to: 12, step: 1, unit: m, example: 12}
  x: {from: 1.5, to: 4, step: 0.5, unit: m, example: 3}
  W: {from: 15, to: 60, step: 5, unit: kN, example: 20}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 60e6, to: 300e6, step: 20e6, unit: mm**4, example: 6e6}
require:
  - 0.18 * l <= x <= 0.4 * l
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= greatest_deflection(beam) <= l / 250
question: >
  A light beam AB is simply supported over {{ l }}, and carries {{ W }} at mid-span. The point C is {{ x }} from A.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the moment-area method.
figure: beam_figure(beam, points=[point_at(x, 'C')])
diagram: beam_diagrams(beam, show=['curvature', 'deflection'], points=[point_at(x, 'C')])
without: [Macaulay bracket kept when negative]
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, l / 2)], EI)
  EI_slope_C:
    is: abs(EI_slope(beam, x))
    find: Slope at C, times $EI$
    unit: kN*m**2
    example: 135
    mistakes:
      slope at the support given: abs(EI_slope(beam, 0))
      area added to the slope at the support: 2 * abs(EI_slope(beam, 0)) - right
  slope_C:
    is: EI_slope_C / EI
    ask: the slope at C
    unit: rad
    example: 0.1125
