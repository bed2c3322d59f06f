id: 6B04
title: The general name for vessels under pressure
type: B
question: In strength of materials, closed vessels of any curved shape that hold a fluid under pressure are analysed as
choice:
  right: shells
  wrong: [struts, flat plates, beams, trusses, shafts, ties, portal frames]
explanation: They are shells. Cylinders and spheres are particular shapes of shell.
