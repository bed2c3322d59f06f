id: N02
title: Load, strain and shortening of a hollow post
type: A
extra: true
note: The tutorial's statement has the wrong units for the stress and the modulus; its working is followed.
given:
  D:     {from: 200, to: 400, step: 25, unit: mm, example: 300}
  t:     {from: 20, to: 50, step: 5, unit: mm, example: 50}
  l:     {from: 1.5, to: 4, step: 0.5, unit: m, example: 4}
  sigma: {from: 40, to: 95, step: 5, unit: MPa, example: 75}
  E:     {from: 100, to: 150, step: 10, unit: GPa, example: 150}
require:
  - l <= 12 * D
  - t <= D / 6
question: >
  A hollow cast-iron post is {{ l }} long, with an outside diameter of {{ D }} and a wall {{ t }} thick. An axial load
  causes a compressive stress of {{ sigma }} in it. Take $E = {{ E }}$, and neglect the post's own weight.
figure: axial_bar([segment(l)], push='P', section=tube(D, t=t))
steps:
  d: tube_bore(D, t)
  A: tube_area(D, d)
  load: {is: 'direct_load(sigma, A)', symbol: P, ask: the load, unit: kN, example: 2945.24}
  strain:
    is: sigma / E
    find: Strain
    symbol: \epsilon
    ask: the longitudinal strain
    objective: false   # one division, with no likely slip but a power of ten
    example: 0.0005
  shortening:
    is: strain * l
    symbol: \delta
    ask: the shortening of the post
    unit: mm
    objective: false   # one product, with too few likely slips
    example: 2
    mistakes:
      strain multiplied by the diameter instead of the length: strain * D
      the half of the strain energy carried into the shortening: right / 2
