id: 6B14
title: Formula for the stress in a thin sphere
type: B
symbols: {p: 2 MPa, d: 800 mm, t: 10 mm}
question: A seamless thin sphere of inside diameter $d$ and wall $t$ holds a pressure $p$. The stress in its wall is
choice:
  equals: thin_sphere_stress(p, d, t)
  right: p * d / (4 * t)
  wrong:
    cylinder's hoop formula used for a sphere: p * d / (2 * t)
    radius put in a stress formula that takes the diameter: p * d / (8 * t)
    one wall made to carry the whole of pd: p * d / t
    diameter and wall exchanged: p * t / (4 * d)
    the 3 of the volumetric strain carried into the stress: 3 * p * d / (4 * t)
    π left out of the wall's area: pi * p * d / (4 * t)
explanation: On a cut through the centre, the pressure's force $p\pi d^2/4$ is carried by a ring of wall of area $\pi dt$.
