id: RC01
title: Derive the stress in a rotating ring
type: C
extra: true
twins: [R01, RB01]
working: N m
given:
  D:     {from: 0.5, to: 2, step: 0.1, unit: m, example: 1}
  rho:   {one_of: [7750, 7800, 7850], unit: kg/m**3, example: 7800}
  sigma: {from: 40, to: 120, step: 5, unit: MPa, example: 80}
written: >
  Stating your assumptions, derive the hoop stress in a thin ring that spins about its axis. Explain whether a heavier section
  would let a flywheel's rim run faster.
rubric:
  - {marks: 1, point: 'Assumes a steady speed, a uniform stress over a thin section, and no restraint from spokes.'}
  - {marks: 2, point: 'An element $\rho AR\,d\theta$ needs an inward force $\rho A\omega^2R^2\,d\theta$.'}
  - {marks: 2.5, point: 'The hoop tensions supply $\sigma A\,d\theta$, so $\sigma = \rho\omega^2R^2 = \rho v^2$.'}
  - {marks: 1.5, point: 'The area cancels: the limiting rim speed, $\sqrt{\sigma/\rho}$, depends on the material alone.'}
model_answer: |
  The ring turns steadily, and has no spokes. Its section, of area $A$, is so thin beside its mean radius $R$ that the hoop stress is uniform.

  An element that subtends $d\theta$ has a mass $\rho AR\,d\theta$ and an inward acceleration $\omega^2R$. The tensions $\sigma A$ at its ends are each inclined at $d\theta/2$ to the tangent, so together they pull it inward with a force $\sigma A\,d\theta$:

  $$\sigma A\,d\theta = \rho AR\,d\theta\,\omega^2R$$

  With a rim speed $v = \omega R$,

  $$\sigma = \rho\omega^2R^2 = \rho v^2$$

  A heavier section adds load and strength in the same proportion, so it does not help. The limiting rim speed is $\sqrt{\sigma/\rho}$, and only a stronger or lighter material raises it.
question: A thin steel ring has a mean diameter of {{ D }} and a density of {{ rho }}. Its hoop stress may not exceed {{ sigma }}.
steps:
  R: {is: D / 2, find: Mean radius}
  omega:
    is: spinning_ring_limit(sigma, rho, R)
    ask: the greatest permissible speed of rotation
    unit: rpm
    weight: 3
    example: 1934.19
