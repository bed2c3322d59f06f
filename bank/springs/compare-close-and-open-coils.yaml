id: 5C02
title: Close-coiled and open-coiled springs compared
type: C
twins: [5B10]
written: >
  Say what a helical spring is. Explain how a close-coiled spring differs from an open-coiled one: in its shape, in what an
  axial load does to its wire, and in how it deforms.
rubric:
  - {marks: 1, point: 'A helical spring is a wire wound into a helix, which stores energy elastically under an axial load or torque.'}
  - {marks: 1, point: 'Close-coiled: the helix angle $\alpha$ is so small that each coil is nearly plane. Open-coiled: it is too large to neglect.'}
  - {marks: 1.5, point: 'Under an axial load, a close coil''s wire is twisted by $T = WR$, with negligible bending.'}
  - {marks: 2, point: 'An open coil''s wire is twisted by $T = WR\cos\alpha$ and bent by $M = WR\sin\alpha$.'}
  - {marks: 1.5, point: 'A close coil''s deflection depends on $G$ alone. An open coil''s depends on $E$ too, and its free end turns about the axis.'}
model_answer: |
  A helical spring is a wire wound into a helix. It deflects elastically under a load along its axis, or a torque about it, and gives the stored energy back when it is released.

  In a close-coiled spring the helix angle $\alpha$ is so small that each coil lies nearly in a plane square to the axis. An axial load $W$ has a moment $WR$ at each section, where $R$ is the mean radius, and this acts about the wire's own axis. The wire is in torsion, bending is negligible, and the deflection depends on the modulus of rigidity $G$ alone.

  In an open-coiled spring the coils are well apart, and the wire's slope cannot be neglected. The same moment resolves along and across the wire into a twisting moment and a bending moment:

  $$T = WR\cos\alpha, \qquad M = WR\sin\alpha$$

  So the wire carries bending stress as well as shear, the deflection depends on $E$ as well as $G$, and a free end turns about the axis as the spring stretches.
given:
  W:     {from: 100, to: 600, step: 20, unit: N, example: 200}
  D:     {from: 60, to: 140, step: 5, unit: mm, example: 80}
  alpha: {from: 18, to: 32, step: 1, unit: degree, example: 25}
question: >
  Hence consider an open-coiled spring of {{ D }} mean diameter and helix angle {{ alpha }}, under an axial pull of {{ W }}.
figure: helical_spring(coil(D=D, alpha=alpha), load=W)
steps:
  R: coil_radius(D)
  twisting_moment:
    is: open_coil_twisting_moment(W, R, alpha)
    symbol: T
    ask: the twisting moment in the wire
    unit: N*m
    weight: 1.5
    example: 7.25046
  bending_moment:
    is: open_coil_bending_moment(W, R, alpha)
    symbol: M
    ask: the bending moment in the wire
    unit: N*m
    weight: 1.5
    example: 3.38095
