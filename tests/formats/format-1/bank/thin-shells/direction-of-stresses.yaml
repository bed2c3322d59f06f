id: 6B08
title: The directions of the stresses in a thin cylinder
type: B
cases:
  longitudinal:
    question: In a thin cylinder, the longitudinal stress acts
    choice:
      right: parallel to the axis
      wrong: [round the circumference, along a radius, along a helix at 45° to the axis, along a helix at 30° to the axis, equally in all directions]
  hoop:
    question: In a thin cylinder, the hoop stress acts
    choice:
      right: round the circumference
      wrong: [parallel to the axis, along a radius, along a helix at 45° to the axis, along a helix at 30° to the axis, equally in all directions]
explanation: >
  The longitudinal stress acts parallel to the axis, on cross-sections. The hoop stress acts round the circumference, on
  lengthwise sections.
