id: 6B02
title: The stresses in a closed thin cylinder
type: B
question: Internal pressure in a thin cylinder with closed ends sets up
choice:
  pattern: <hoop> hoop stress and <long> longitudinal stress
  slots:
    hoop: {right: a tensile, wrong: [a compressive, 'no']}
    long: {right: a tensile, wrong: [a compressive, 'no']}
explanation: Pressure on the wall stretches it round its circumference, and pressure on the ends stretches it lengthwise.
