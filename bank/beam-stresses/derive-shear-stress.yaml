id: NC22
title: Derive the shear stress in a beam
type: C
extra: true
twins: [NB23, N21, NB21]
given:
  b: {from: 75, to: 200, step: 25, unit: mm, example: 100}
  d: {from: 200, to: 400, step: 25, unit: mm, example: 300}
  V: {from: 8, to: 40, step: 2, unit: kN, example: 18}
  y: {from: 40, to: 120, step: 10, unit: mm, example: 60}
require:
  - 1.5 * b <= d <= 3 * b
  - 0.16 * d <= y <= 0.4 * d
  - 0.3 MPa <= 1.5 * V / (b * d) <= 1.3 MPa
written: >
  Derive an expression for the shear stress at any layer of a uniform beam. Apply it to a rectangular section, and compare the
  greatest shear stress with the mean.
rubric:
  - {marks: 2, point: 'Over a length $dx$, the bending stresses beyond the layer differ by a force $(dM/I)\int y\,dA = Q\,dM/I$.'}
  - {marks: 2, point: 'A shear $\tau b\,dx$, uniform across the width, balances it. With $V = dM/dx$, $\tau = VQ/(Ib)$.'}
  - {marks: 2, point: 'For a rectangle $Q = b(d^2/4 - y^2)/2$, so the stress is parabolic, and zero at the top and bottom.'}
  - {marks: 1, point: 'At the neutral axis $\tau = 3V/(2bd)$, which is 1.5 times the mean.'}
model_answer: |
  Take a length $dx$ of the beam, over which the moment grows by $dM$, and cut off the part beyond a layer of width $b$. The bending stresses on its two ends differ by $y\,dM/I$, which leaves a force

  $$\frac{dM}{I}\int y\,dA = \frac{Q\,dM}{I}$$

  Here $Q$ is the first moment of that part's area about the neutral axis. Only shear along the cut can balance the force. Take it as uniform across the width, so that $\tau b\,dx = Q\,dM/I$. An equal, complementary stress acts on the cross-section. Since $V = dM/dx$,

  $$\tau = \frac{VQ}{Ib}$$

  For a layer $y$ from the neutral axis of a rectangle, $Q = b(d^2/4 - y^2)/2$ and $I = bd^3/12$:

  $$\tau = \frac{6V}{bd^3}\left(\frac{d^2}{4} - y^2\right)$$

  This is a parabola, with zeros at the top and bottom. At the neutral axis it is $3V/(2bd)$, or 1.5 times the mean.
question: A rectangular beam, {{ b }} wide and {{ d }} deep, carries a shear force of {{ V }}. Consider a layer {{ y }} from the neutral axis.
steps:
  I: rectangle_second_moment(b, d)
  Q: rectangle_first_moment(b, d, y)
  tau: {is: 'beam_shear_stress(V, Q, I, b)', ask: the shear stress at the layer, unit: MPa, weight: 3, example: 0.756}
