id: 5B10
title: The main action in the wire of a close-coiled spring
type: B
gives_away: [5C03]
cases:
  pull:
    question: A close-coiled helical spring carries an axial pull. Most of its strain energy comes from the wire being
    choice:
      right: twisted
      wrong: [bent, stretched, compressed, sheared directly, crushed, buckled]
  push:
    question: >
      A close-coiled helical spring carries an axial push, and its coils do not touch. Most of its strain energy comes from
      the wire being
    choice:
      right: twisted
      wrong: [bent, stretched, compressed, sheared directly, crushed, buckled]
  torque:
    question: >
      A close-coiled helical spring is wound up by a torque about its axis. Most of its strain energy comes from the wire
      being
    choice:
      right: bent
      wrong: [twisted, stretched, compressed, sheared directly, crushed, buckled]
    explanation: >
      Each coil is nearly plane, so the spring's axis is square to the wire everywhere. A torque about that axis is a
      bending moment in the wire, and changes the curvature of the coils.
explanation: >
  The load acts at the coil's radius $R$ from every section of the wire. Each coil is nearly plane, so the moment $WR$ acts
  about the wire's own axis, as a torque. Direct shear and bending store very little energy beside it.
