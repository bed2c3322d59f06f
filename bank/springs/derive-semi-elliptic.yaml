id: 5C01
title: Stress and deflection of a semi-elliptic spring
type: C
written: >
  A semi-elliptic leaf spring of span $l$ has $n$ plates, each of width $b$ and thickness $t$, and carries a central load
  $W$. Stating your assumptions, derive expressions for the greatest bending stress and the central deflection.
rubric:
  - {marks: 1, point: 'Assumptions: the plates are elastic, slide freely, and are stepped in length so that all bend to one shallow circular arc.'}
  - {marks: 2, point: 'The central moment $Wl/4$ is shared by $n$ plates, each of which resists $\sigma bt^2/6$.'}
  - {marks: 1, point: 'So $\sigma = 3Wl/(2nbt^2)$.'}
  - {marks: 2, point: 'A shallow arc rises $\delta = l^2/(8R)$, and bending theory gives $R = Et/(2\sigma)$.'}
  - {marks: 1, point: 'So $\delta = \sigma l^2/(4Et) = 3Wl^3/(8Enbt^3)$.'}
model_answer: |
  Assume that the plates stay elastic and slide on one another without friction, so that each bends about its own middle. Their lengths are stepped to follow the bending moment, so the stress and the change of curvature are the same all along the span.

  Each support carries $W/2$, so the moment at the centre is $Wl/4$. One plate has $I = bt^3/12$ and $y = t/2$, and so resists $\sigma bt^2/6$. For $n$ plates,

  $$\frac{Wl}{4} = \frac{n\sigma bt^2}{6}, \qquad \sigma = \frac{3Wl}{2nbt^2}$$

  A uniform change of curvature $1/R$ is a circular arc. By the intersecting chords of a circle, $\delta(2R - \delta) = (l/2)^2$. The arc is shallow, so $\delta^2$ is neglected and $\delta = l^2/(8R)$. Bending theory gives $\sigma/(t/2) = E/R$, so $R = Et/(2\sigma)$ and

  $$\delta = \frac{\sigma l^2}{4Et} = \frac{3Wl^3}{8Enbt^3}$$
given:
  l: {from: 700, to: 1300, step: 50, unit: mm, example: 900}
  n: {from: 6, to: 12, step: 1, example: 8}
  b: {from: 50, to: 80, step: 5, unit: mm, example: 60}
  t: {from: 6, to: 12, step: 1, unit: mm, example: 8}
  W: {from: 4, to: 12, step: 0.5, unit: kN, example: 6}
  E: {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 150 MPa <= bending_stress <= 550 MPa
  - deflection <= 0.08 * l
question: >
  Hence consider such a spring of span {{ l }}, with {{ n }} plates {{ b }} wide and {{ t }} thick, under a central load of
  {{ W }}. Take $E = {{ E }}$.
figure: semi_elliptic_spring(l, b, t, n, load=W)
steps:
  M: semi_elliptic_moment(W, l)
  bending_stress:
    is: leaf_stress(M, n, b, t)
    symbol: \sigma
    ask: the greatest bending stress
    unit: MPa
    weight: 1.5
    example: 263.672
  deflection:
    is: semi_elliptic_deflection_at_stress(bending_stress, l, E, t)
    symbol: \delta
    ask: the central deflection
    unit: mm
    weight: 1.5
    example: 33.3710
