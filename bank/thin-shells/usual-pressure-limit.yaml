id: 6B07
title: The customary upper pressure for thin cylinders
type: B
note: >
  This is a textbook rule of thumb. The tutorial also offers 5 and 15 MPa, which can be defended, so the options here are
  powers of ten apart.
question: As a rule of thumb, steel vessels are built as thin cylinders for working pressures up to about
choice:
  right: 30 MPa
  wrong: [3 kPa, 30 kPa, 300 kPa, 300 MPa, 3 GPa, 30 GPa]
explanation: >
  With $t = d/20$ the hoop stress is ten times the pressure, so even a strong steel limits a thin cylinder to about 30 MPa.
