id: NB12
title: The shapes of shear force and bending moment diagrams
type: B
extra: true
cases:
  uniform load:
    question: Along a length of beam that carries only a uniform load, the shear force and the bending moment are, in that order,
    choice:
      right: linear and parabolic
      wrong: [constant and linear, parabolic and cubic, parabolic and linear, linear and cubic, constant and parabolic, linear and constant, parabolic and parabolic]
    explanation: The load is constant. One integration gives a linear shear force, and a second a parabolic moment.
  triangular load:
    question: Along a length of beam that carries only a triangular load, the shear force and the bending moment are, in that order,
    choice:
      right: parabolic and cubic
      wrong: [linear and parabolic, cubic and parabolic, linear and cubic, cubic and quartic, parabolic and linear, parabolic and quartic, constant and linear]
    explanation: The load is linear. One integration gives a parabolic shear force, and a second a cubic moment.
  point load:
    question: Where a point load acts part-way along a beam,
    choice:
      pattern: the shear force diagram <shear>, and the moment diagram <moment>
      slots:
        shear: {right: jumps, wrong: [only changes slope, runs on smoothly]}
        moment: {right: only changes slope, wrong: [jumps, runs on smoothly]}
    explanation: The shear force jumps by the load. It is the slope of the moment diagram, which therefore has a corner but no jump.
  couple:
    question: Where a couple acts part-way along a beam,
    choice:
      pattern: the shear force diagram <shear>, and the moment diagram <moment>
      slots:
        shear: {right: runs on smoothly, wrong: [jumps, only changes slope]}
        moment: {right: jumps, wrong: [only changes slope, runs on smoothly]}
    explanation: A couple has no resultant force, so the shear force is the same on both sides of it. The moment jumps by the couple.
