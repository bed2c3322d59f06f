id: 3C03
title: Derive the strain energy of a twisted shaft
type: C
twins: [3A11, 3B12]
given:
  d:   {from: 40, to: 120, step: 5, unit: mm, example: 80}
  l:   {from: 1, to: 3, step: 0.5, unit: m, example: 2}
  tau: {from: 40, to: 80, step: 5, unit: MPa, example: 60}
  G:   {one_of: [78, 80, 82], unit: GPa, example: 80}
written: >
  Derive the strain energy of a solid circular shaft in torsion, first in terms of the torque, and then in terms of the
  greatest shear stress and the volume. Say why the same volume would store more in uniform shear at that stress.
rubric:
  - {marks: 2, point: 'The torque grows in proportion to the twist, so $U = T\theta/2$.'}
  - {marks: 1.5, point: 'With $\theta = Tl/(GJ)$, $U = T^2l/(2GJ)$.'}
  - {marks: 2.5, point: 'With $T = \pi\tau d^3/16$ and $J = \pi d^4/32$, $U = \tau^2V/(4G)$.'}
  - {marks: 1, point: 'Uniform shear stores $\tau^2V/(2G)$; in the shaft only the surface reaches $\tau$.'}
model_answer: |
  The torque grows in proportion to the twist, so the work done is the area of a triangle. With $\theta = Tl/(GJ)$,

  $$U = \frac{T\theta}{2} = \frac{T^2l}{2GJ}$$

  For a solid shaft, $T = \pi\tau d^3/16$ and $J = \pi d^4/32$. Its volume is $V = \pi d^2l/4$, so

  $$U = \frac{\pi\tau^2d^2l}{16G} = \frac{\tau^2}{4G}\,V$$

  In uniform shear the same volume would store $\tau^2V/(2G)$. The shaft stores half of that, because its stress falls from $\tau$ at the surface to nothing at the axis.
question: >
  A solid shaft, {{ d }} in diameter and {{ l }} long, is twisted to a greatest shear stress of {{ tau }}. Its modulus of
  rigidity is {{ G }}.
steps:
  T: solid_shaft_torque(tau, d)
  J: circle_polar_moment(d)
  theta: {is: 'shaft_twist(T, l, G, J)', unit: rad}
  U: {is: 'twist_energy(T, theta)', ask: the strain energy stored, unit: J, weight: 3, example: 113.097}
