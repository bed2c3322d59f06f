id: 1B23
title: Deflection under two equal loads on a composite beam
type: B
note: The tutorial's options are only 0.5% apart.
working: kN m
given:
  l:  {from: 3, to: 6, step: 0.5, unit: m, example: 4}
  W:  {from: 10, to: 30, step: 2, unit: kN, example: 20}
  a:  {from: 0.75, to: 2, step: 0.25, unit: m, example: 1}
  EI: {from: 4e12, to: 16e12, step: 1e12, unit: N*mm**2, example: 13e12}
require:
  - 0.2 * l <= a <= 0.34 * l
  - l / 2000 <= greatest_deflection(beam) <= l / 350
question: >
  A light timber beam, stiffened with steel plates, has a combined flexural rigidity of {{ EI }}. It is simply supported
  over {{ l }}, and carries two loads of {{ W }} each, one at {{ a }} from each support.
figure: beam_figure(beam, lengths=[a, l - 2 * a, a])
diagram: beam_diagrams(beam, show=['moment', 'deflection'])
steps:
  beam: simply_supported(l, [point_load(W, a), point_load(W, l - a)], EI)
  y_load:
    is: abs(deflection(beam, a))
    ask: the deflection under either load
    unit: mm
    example: 2.05128
    mistakes:
      deflection at mid-span given: abs(deflection(beam, l / 2))
