id: 3B01
title: How shear stress varies across a shaft
type: B
gives_away: [3C01]
cases:
  solid:
    question: In a solid circular shaft under elastic torsion, the shear stress is
    choice:
      pattern: greatest at <place>, and varies <law> with the radius
      slots:
        place: {right: the surface, wrong: [the axis, half the radius]}
        law: {right: linearly, wrong: [parabolically, exponentially]}
  hollow:
    question: In a hollow circular shaft under elastic torsion, the shear stress is
    choice:
      pattern: greatest at the <place>, and <least> at the other surface
      slots:
        place: {right: outside, wrong: [bore]}
        least: {right: smaller but not zero, wrong: [zero, reversed in its direction]}
explanation: Radii stay straight, so the strain, and with it the stress, is proportional to the distance from the axis.
