id: 6B15
title: Hoop stress at a boiler's seam
type: B
twins: [6B10, 6B16]
note: The tutorial names the two joints the other way round. Here the longitudinal seam carries the hoop stress.
given:
  d:        {from: 1, to: 2, step: 0.05, unit: m, example: 1.25}
  p:        {from: 0.8, to: 2.4, step: 0.1, unit: MPa, example: 1.6}
  eta_long: {one_of: [0.75, 0.8, 0.85], symbol: \eta_l, example: 0.75}
  eta_circ: {one_of: [0.5, 0.55, 0.6, 0.65], symbol: \eta_c, example: 0.6}
  t:        {from: 14, to: 26, step: 2, unit: mm, example: 20}
require:
  - 50 MPa <= p * d / (2 * t * eta_long) <= 130 MPa
question: >
  A boiler of {{ d }} bore and {{ t }} plate works at {{ p }}. Its longitudinal seam is {{ eta_long | percent }}
  efficient, and its circumferential seam {{ eta_circ | percent }}.
steps:
  sigma_h: {is: 'thin_hoop_stress(p, d, t)', find: Hoop stress in the plate}
  sigma_hoop:
    is: seam_stress(sigma_h, eta_long)
    symbol: \sigma
    ask: the hoop stress at the seam that carries it
    unit: MPa
    example: 66.6667
    mistakes:
      efficiencies exchanged: sigma_h / eta_circ
