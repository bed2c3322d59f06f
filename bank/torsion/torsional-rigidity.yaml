id: 3B07
title: What torsional rigidity is
type: B
question: The torsional rigidity of a shaft is the product of its
choice:
  pattern: <modulus> and its <property>
  slots:
    modulus: {right: shear modulus, wrong: [Young's modulus, bulk modulus, yield stress]}
    property: {right: polar second moment, wrong: [cross-sectional area, polar section modulus, radius of gyration]}
explanation: It is $GJ$, the torque that twists a unit length through one radian.
