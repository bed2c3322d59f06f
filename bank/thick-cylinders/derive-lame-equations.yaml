id: TC01
title: Derive Lamé's equations
type: C
extra: true
twins: [T01, TB02]
given:
  d: {from: 80, to: 240, step: 10, unit: mm, example: 100}
  D: {from: 140, to: 400, step: 20, unit: mm, example: 200}
  p: {from: 30, to: 90, step: 5, unit: MPa, example: 60}
require:
  - 1.4 * d <= D <= 2.4 * d
  - sigma_i <= 200 MPa
written: >
  Stating your assumptions, derive Lamé's equations for the radial and hoop stresses in a thick cylinder. Find their constants
  for an internal pressure alone.
rubric:
  - {marks: 1, point: 'Assumes an elastic, isotropic cylinder whose sections stay plane, under a uniform longitudinal stress.'}
  - {marks: 2, point: 'Balances a thin half-ring: $\sigma_h = \sigma_r + r\,d\sigma_r/dr$.'}
  - {marks: 1.5, point: 'The longitudinal strain is uniform, so $\sigma_h + \sigma_r = 2A$.'}
  - {marks: 1.5, point: 'Integrates to $\sigma_r = A - B/r^2$ and $\sigma_h = A + B/r^2$.'}
  - {marks: 1, point: 'From $\sigma_r = -p$ at the bore and zero outside, $A = pd^2/(D^2 - d^2)$ and $B = AD^2/4$.'}
model_answer: |
  The cylinder is elastic and isotropic. Far from the ends its sections stay plane, and the longitudinal stress $\sigma_l$ is uniform. Take tension as positive.

  Cut a ring of radius $r$, thickness $dr$ and unit length along a diameter. The forces on one half balance when $2\sigma_h\,dr = d(2r\sigma_r)$, so

  $$\sigma_h = \sigma_r + r\,\frac{d\sigma_r}{dr}$$

  The longitudinal strain, $(\sigma_l - \nu(\sigma_h + \sigma_r))/E$, is the same at every radius. So $\sigma_h + \sigma_r$ is a constant, $2A$. Eliminating $\sigma_h$ gives $d(r^2\sigma_r)/dr = 2Ar$, and then

  $$\sigma_r = A - \frac{B}{r^2}, \qquad \sigma_h = A + \frac{B}{r^2}$$

  Under an internal pressure alone, $\sigma_r = -p$ at $r = d/2$ and $\sigma_r = 0$ at $r = D/2$. So

  $$A = \frac{pd^2}{D^2 - d^2}, \qquad B = \frac{AD^2}{4}$$
question: A cylinder of {{ d }} bore and {{ D }} outside diameter holds an internal pressure of {{ p }}.
steps:
  sigma_i: {is: 'thick_bore_stress(p, d, D)', ask: the hoop stress at the bore, unit: MPa, weight: 1.5, example: 100}
  sigma_o: {is: 'thick_outside_stress(p, d, D)', ask: the hoop stress at the outside, unit: MPa, weight: 1.5, example: 40}
