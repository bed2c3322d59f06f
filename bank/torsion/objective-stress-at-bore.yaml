id: 3B18
title: Shear stress at the bore of a hollow shaft
type: B
gives_away: [3B01]
given:
  D:   {from: 80, to: 200, step: 10, unit: mm, example: 120}
  d:   {from: 40, to: 140, step: 5, unit: mm, example: 75}
  tau: {from: 40, to: 90, step: 5, unit: MPa, example: 60}
require:
  - 0.4 * D <= d <= 0.7 * D
question: A hollow shaft of diameters {{ D }} and {{ d }} is twisted until the shear stress at its outside is {{ tau }}.
steps:
  tau_i:
    is: tau * d / D
    say: The shear stress is proportional to the radius.
    ask: the shear stress at its bore
    unit: MPa
    example: 37.5
    mistakes:
      stress taken as uniform through the wall: tau
      ratio of the diameters inverted: tau * D / d
      stress taken to vary as the square of the radius: tau * (d / D)**2
      stress taken to vary as the cube of the radius: tau * (d / D)**3
      bore's radius divided by the outside diameter: right / 2
      stress taken at the middle of the wall: tau * (D + d) / (2 * D)
