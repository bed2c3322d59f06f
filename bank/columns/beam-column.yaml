id: 2B17
title: What a beam-column carries
type: B
question: A beam-column is a member that carries
choice:
  pattern: <first> together with <second>
  slots:
    first: {right: axial compression, wrong: [axial tension, internal pressure, a change of temperature]}
    second: {right: transverse load, wrong: [torsion, a twisting couple at each end, hoop stress]}
explanation: It is bent by transverse load, as a beam is, while an axial thrust magnifies that bending, as in a column.
