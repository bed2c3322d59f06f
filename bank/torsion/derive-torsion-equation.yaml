id: 3C01
title: Derive the torsion equation
type: C
twins: [3B15]
given:
  d: {from: 40, to: 100, step: 5, unit: mm, example: 60}
  l: {from: 1, to: 3, step: 0.5, unit: m, example: 2}
  T: {from: 0.5, to: 10, step: 0.5, unit: kN*m, example: 2}
  G: {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 25 MPa <= tau <= 90 MPa
written: >
  Stating your assumptions, derive the relations between the torque on a circular shaft, its shear stress and its angle of
  twist.
rubric:
  - {marks: 1.5, point: 'Assumes a uniform, elastic, isotropic shaft, whose sections stay plane and whose radii stay straight.'}
  - {marks: 2, point: 'From the geometry, $\gamma = r\theta/l$; so $\tau/r = G\theta/l$.'}
  - {marks: 2.5, point: 'Sums the moments of thin rings: $T = \int \tau r\,dA = (G\theta/l)J$, with $J = \int r^2\,dA$.'}
  - {marks: 1, point: 'States $T/J = \tau/r = G\theta/l$.'}
model_answer: |
  The shaft is straight, uniform, isotropic and elastic. Its cross-sections stay plane and its radii straight, and the twist is small.

  Let one end of a length $l$ turn through $\theta$ against the other. A point at radius $r$ moves $r\theta$ round the circumference, so the shear strain there is $\gamma = r\theta/l$. By Hooke's law,

  $$\tau = G\gamma = \frac{G\theta}{l}\,r$$

  A thin ring of area $dA$ carries a force $\tau\,dA$ at an arm $r$. The moments of all the rings balance the torque:

  $$T = \int \tau r\,dA = \frac{G\theta}{l}\int r^2\,dA = \frac{G\theta}{l}\,J$$

  Here $J$ is the polar second moment of area, $\pi d^4/32$ for a solid shaft. Together,

  $$\frac{T}{J} = \frac{\tau}{r} = \frac{G\theta}{l}$$
question: A solid shaft, {{ d }} in diameter and {{ l }} long, carries a torque of {{ T }}. Its modulus of rigidity is {{ G }}.
steps:
  J: circle_polar_moment(d)
  tau: {is: 'shaft_stress(T, d, J)', ask: the greatest shear stress, unit: MPa, weight: 1.5, example: 47.157}
  theta:
    is: shaft_twist(T, l, G, J)
    ask: the angle of twist
    unit: degree
    weight: 1.5
    example: 2.25158
