id: TB01
title: The stresses through a thick wall
type: B
extra: true
twins: [TC01]
cases:
  hoop:
    question: In a thick cylinder under internal pressure alone, the hoop stress is
    choice:
      pattern: <kind>, with its greatest magnitude at <place>
      slots:
        kind: {right: tensile, wrong: [compressive]}
        place: {right: the inner surface, wrong: [the outer surface, the mean radius, the geometric mean radius]}
  radial:
    question: In a thick cylinder under internal pressure alone, the radial stress is
    choice:
      pattern: <kind>, and falls to zero at <place>
      slots:
        kind: {right: compressive, wrong: [tensile]}
        place: {right: the outer surface, wrong: [the inner surface, the mean radius, the geometric mean radius]}
explanation: >
  With tension positive, the hoop stress is $A + B/r^2$ and the radial stress is $A - B/r^2$, where $A$ and $B$ are positive.
  The radial stress is $-p$ at the bore, and zero at the free surface.
