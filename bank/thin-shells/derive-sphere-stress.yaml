id: 6C05
title: Derive the stress in a thin sphere
type: C
twins: [6B14, 6B20, 6B22]
given:
  d:   {from: 1, to: 3, step: 0.2, unit: m, example: 2}
  t:   {one_of: [10, 12, 15, 18, 20], unit: mm, example: 15}
  p:   {from: 1, to: 3, step: 0.25, unit: MPa, example: 1.5}
  eta: {from: 0.7, to: 0.85, step: 0.05, example: 0.8}
require:
  - 40 MPa <= sigma_joint <= 150 MPa
written: >
  Derive an expression for the stress in the wall of a thin sphere under internal pressure, and say how a joint of
  efficiency $\eta$ changes it.
rubric:
  - {marks: 1.5, point: 'Cuts the sphere through its centre, and takes the stress as uniform through the wall.'}
  - {marks: 2, point: 'The pressure on the projected area gives a force $p\pi d^2/4$.'}
  - {marks: 1.5, point: 'The wall resists with $\sigma\pi dt$.'}
  - {marks: 2, point: 'So $\sigma = pd/(4t)$ in every direction, or $pd/(4t\eta)$ at a joint.'}
model_answer: |
  Cut the sphere by any plane through its centre. The wall is thin, so its stress $\sigma$ is taken as uniform. The pressure on one half has a resultant equal to $p$ times the projected area, and a ring of wall resists it:

  $$p\frac{\pi d^2}{4} = \sigma\pi dt, \qquad \sigma = \frac{pd}{4t}$$

  Any such plane gives the same result, so the stress is the same in every direction. A joint leaves only a share $\eta$ of the ring to carry the force, and there the stress is $pd/(4t\eta)$.
question: >
  A sphere of {{ d }} inside diameter is made of {{ t }} plate, with joints that are {{ eta | percent }} efficient. It holds
  a pressure of {{ p }}.
steps:
  sigma: thin_sphere_stress(p, d, t)
  sigma_joint: {is: 'seam_stress(sigma, eta)', ask: the stress at a joint, unit: MPa, weight: 3, example: 62.5}
