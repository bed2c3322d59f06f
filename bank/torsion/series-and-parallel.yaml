id: 3B11
title: What shafts in series and in parallel share
type: B
cases:
  series:
    question: Two lengths of shaft, of different diameters, are joined end to end and twisted at the outer ends. They must have the same
    choice:
      right: torque
      wrong: [angle of twist, greatest shear stress, strain energy, greatest shear strain, twist in unit length, polar moment, stiffness]
  parallel:
    question: A core and a sleeve, of different metals, are bonded together along their length and twisted. They must have the same
    choice:
      right: angle of twist
      wrong: [torque, greatest shear stress, strain energy, greatest shear strain, stiffness, polar moment, power]
explanation: In series, the torque is common and the twists add. In parallel, the twist is common and the torques add.
