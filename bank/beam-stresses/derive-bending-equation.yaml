id: NC21
title: Derive the bending equation
type: C
extra: true
twins: [NB21]
given:
  D: {from: 60, to: 160, step: 10, unit: mm, example: 100}
  t: {one_of: [5, 6, 8, 10, 12], unit: mm, example: 10}
  M: {from: 1, to: 20, step: 0.5, unit: kN*m, example: 6}
require:
  - t <= D / 8
  - 50 MPa <= sigma_max <= 165 MPa
written: >
  Stating your assumptions, derive the relations between the bending moment in a straight beam, its stress and its radius of
  curvature. Show where the neutral axis lies.
rubric:
  - {marks: 1.5, point: 'Assumes a straight, uniform, elastic beam, bent in a plane of symmetry, whose sections stay plane.'}
  - {marks: 2, point: 'From the geometry, $\epsilon = y/R$; so $\sigma = Ey/R$.'}
  - {marks: 1.5, point: 'There is no axial force, so $\int y\,dA = 0$: the neutral axis passes through the centroid.'}
  - {marks: 2, point: 'Sums the moments: $M = \int \sigma y\,dA = EI/R$, so $M/I = \sigma/y = E/R$.'}
model_answer: |
  The beam is straight, uniform and elastic, with the same modulus in tension and compression. It is bent in a plane of symmetry, its sections stay plane, and its fibres do not press on each other.

  Let a short length bend through $\theta$, with its neutral layer at a radius $R$. A fibre $y$ beyond that layer grows from $R\theta$ to $(R + y)\theta$. Its strain is $y/R$, so

  $$\sigma = \frac{Ey}{R}$$

  There is no axial force, so $\int \sigma\,dA = (E/R)\int y\,dA = 0$. The neutral axis therefore passes through the centroid.

  The moments of the fibres' forces balance the bending moment:

  $$M = \int \sigma y\,dA = \frac{E}{R}\int y^2\,dA = \frac{EI}{R}$$

  Together,

  $$\frac{M}{I} = \frac{\sigma}{y} = \frac{E}{R}$$
question: A steel tube, of {{ D }} outside diameter and {{ t }} wall, carries a bending moment of {{ M }}.
steps:
  d: tube_bore(D, t)
  Z: tube_section_modulus(D, d)
  sigma_max: {is: 'outer_fibre_stress(M, Z)', ask: the greatest bending stress, unit: MPa, weight: 3, example: 103.515}
