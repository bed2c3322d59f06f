id: 5C03
title: Shear stress in a close-coiled spring
type: C
written: >
  A close-coiled helical spring of mean diameter $D$, in round wire of diameter $d$, carries an axial load $W$. Derive the
  elementary expression for the greatest shear stress in the wire, and say what it neglects.
rubric:
  - {marks: 2, point: 'The load acts at $D/2$ from every section of the wire, which therefore carries a torque $T = WD/2$.'}
  - {marks: 2, point: 'For round wire $\tau = T(d/2)/J$ with $J = \pi d^4/32$, so $T = \pi d^3\tau/16$.'}
  - {marks: 1.5, point: 'So $\tau = 8WD/(\pi d^3)$.'}
  - {marks: 1.5, point: 'It neglects direct shear, the curvature of the wire, and the helix angle (and so bending).'}
model_answer: |
  Cut the wire anywhere, and consider the part of the spring on one side. The load acts along the axis, $D/2$ from the section, so the section carries a force $W$ and a moment $WD/2$. Each coil is nearly plane, so this moment acts about the wire's own axis and is a torque, $T = WD/2$.

  Treat the wire as a straight round shaft, with $J = \pi d^4/32$. The stress is greatest at its surface:

  $$\tau = \frac{T(d/2)}{J} = \frac{16T}{\pi d^3} = \frac{8WD}{\pi d^3}$$

  This neglects the direct shear from the force $W$, the curvature of the wire, and the bending that comes with the helix angle. The first two raise the stress at the inside of the coil, and Wahl's factor allows for them.
given:
  W: {from: 150, to: 1200, step: 25, unit: N, example: 400}
  D: {from: 50, to: 140, step: 5, unit: mm, example: 80}
  d: {from: 6, to: 14, step: 1, unit: mm, example: 8}
require:
  - 7 * d <= D <= 12 * d
  - 80 MPa <= shear_stress <= 400 MPa
question: >
  Hence consider such a spring of {{ D }} mean diameter, in wire of {{ d }} diameter, under an axial load of {{ W }}. Do not
  apply Wahl's factor.
figure: helical_spring(coil(d, D), load=W)
steps:
  R: coil_radius(D)
  shear_stress:
    is: close_coil_stress(W, R, d)
    symbol: \tau
    ask: the greatest shear stress by your expression
    unit: MPa
    weight: 3
    example: 159.155
