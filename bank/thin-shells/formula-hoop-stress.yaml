id: 6B11
title: Formula for the hoop stress in a thin cylinder
type: B
gives_away: [6B13]
symbols: {p: 2 MPa, d: 800 mm, t: 10 mm}
question: A seamless thin cylinder of bore $d$ and wall $t$ holds a pressure $p$. Its hoop stress is
choice:
  equals: thin_hoop_stress(p, d, t)
  right: p * d / (2 * t)
  wrong:
    hoop and longitudinal formulas exchanged: p * d / (4 * t)
    diameter put in a stress formula that takes the radius: p * d / t
    radius put in the longitudinal stress's formula: p * d / (8 * t)
    the 2 put above the line: 2 * p * d / t
    diameter and wall exchanged: p * t / (2 * d)
    pressure taken on the curved surface instead of the projected area: pi * p * d / (4 * t)
explanation: On a lengthwise cut of length $l$, the pressure's force $pdl$ is carried by an area $2tl$ of wall.
