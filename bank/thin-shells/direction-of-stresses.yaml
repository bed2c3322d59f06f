id: 6B08
title: The directions of the stresses in a thin cylinder
type: B
cases:
  longitudinal:
    question: In a thin cylinder, the longitudinal stress acts
    choice:
      right: parallel to the axis
      wrong: [round the circumference, along a radius, at 45° to the axis, normal to the wall, along a helix of 30°, at right angles to the axis]
  hoop:
    question: In a thin cylinder, the hoop stress acts
    choice:
      right: round the circumference
      wrong: [parallel to the axis, along a radius, along a helix at 45° to the axis, through the thickness of the wall, normal to the outer surface]
explanation: >
  The longitudinal stress acts parallel to the axis, on cross-sections. The hoop stress acts round the circumference, on
  lengthwise sections.
