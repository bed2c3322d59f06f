id: 2B01
title: What a strut is
type: B
cases:
  by-name:
    question: A strut is a member that carries mainly
    choice:
      right: axial compression
      wrong: [axial tension, transverse shear, torsion, pure bending, internal fluid pressure, torsion with bending, bending with axial tension]
  by-load:
    question: A straight member of a frame, at any slope, that is loaded in compression along its axis is a
    choice:
      right: strut
      wrong: [tie, beam, shaft, cable, girder, purlin, stay]
explanation: A strut is any member in axial compression. A member in axial tension is a tie.
