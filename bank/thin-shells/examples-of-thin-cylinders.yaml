id: 6B06
title: What is treated as a thin cylinder
type: B
question: Which two are both normally designed as thin cylinders?
choice:
  pattern: <first> and <second>
  slots:
    first: {right: a steam boiler, wrong: [a gun barrel, a solid piston rod, an extrusion die]}
    second: {right: a water pipe, wrong: [a diesel injection line, a shrunk-on gear hub, a solid axle, a rifle breech]}
explanation: >
  Boilers, tanks, steam pipes and water pipes all have walls that are small beside their bores. The others are thick or
  solid.
