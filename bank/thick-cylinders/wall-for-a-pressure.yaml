id: T02
title: The wall of a hydraulic cylinder
type: A
extra: true
given:
  d:           {from: 80, to: 300, step: 10, unit: mm, example: 160}
  p:           {from: 25, to: 80, step: 5, unit: MPa, example: 30}
  sigma_allow: {from: 80, to: 160, step: 10, unit: MPa, symbol: \sigma, example: 90}
require:
  - 0.3 * sigma_allow <= p <= 0.62 * sigma_allow
question: >
  A hydraulic cylinder has a bore of {{ d }}, and is to hold a pressure of {{ p }}. The hoop stress may nowhere exceed
  {{ sigma_allow }}. Use Lamé's equations, and do not round to a stock size.
figure: thick_cylinder(d, p=p, t='t')
steps:
  outside_diameter:
    is: thick_diameter_for_stress(p, d, sigma_allow)
    say: The hoop stress is greatest at the bore, where $\sigma = p(D^2 + d^2)/(D^2 - d^2)$.
    symbol: D
    ask: the least outside diameter
    unit: mm
    tolerance: 0.01   # the thin-wall formula can come within 5%
    objective: false   # too few slips leave it above the bore
    weight: 2
    example: 226.274
  thickness:
    is: tube_wall(outside_diameter, d)
    symbol: t
    ask: the least thickness of the wall
    unit: mm
    example: 33.1371
