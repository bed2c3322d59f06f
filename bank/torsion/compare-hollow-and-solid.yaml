id: 3C02
title: Compare hollow and solid shafts of equal weight
type: C
twins: [3A07, 3B10]
given:
  k:   {from: 0.5, to: 0.8, step: 0.05, example: 0.6}
  T_s: {from: 3, to: 25, step: 1, unit: kN*m, example: 10}
written: >
  A hollow shaft, whose bore is $k$ times its outside diameter, has the same material, length and weight as a solid one.
  Derive the ratios of their strengths and of their stiffnesses in torsion, and explain the result.
rubric:
  - {marks: 1.5, point: 'Equal weights need $d_s^2 = D^2(1 - k^2)$.'}
  - {marks: 1.5, point: 'At one stress, $T_s = \pi\tau d_s^3/16$ and $T_h = \pi\tau D^3(1 - k^4)/16$.'}
  - {marks: 1.5, point: '$T_h/T_s = (1 + k^2)/\sqrt{1 - k^2}$.'}
  - {marks: 1.5, point: '$J_h/J_s = (1 + k^2)/(1 - k^2)$.'}
  - {marks: 1, point: 'Both exceed 1, since material near the axis has little stress and a short arm.'}
model_answer: |
  Let the solid shaft's diameter be $d_s$ and the hollow one's $D$. Equal weights need equal areas, so $d_s^2 = D^2(1 - k^2)$. At the same greatest shear stress, torque is proportional to $J/r$:

  $$\frac{T_h}{T_s} = \frac{D^3(1 - k^4)}{d_s^3} = \frac{1 + k^2}{\sqrt{1 - k^2}}$$

  Stiffness is $GJ/l$, so its ratio is

  $$\frac{J_h}{J_s} = \frac{D^4(1 - k^4)}{d_s^4} = \frac{1 + k^2}{1 - k^2}$$

  Both ratios exceed 1. Material near the axis is lightly stressed and has a short arm, so moving it outwards gains on both counts. A very thin wall would buckle, which limits $k$.
question: The solid shaft can carry {{ T_s }}, and $k = {{ k }}$.
steps:
  T_h:
    is: T_s * (1 + k**2) / sqrt(1 - k**2)
    ask: the torque that the hollow shaft can carry at the same greatest shear stress
    unit: kN*m
    weight: 3
    example: 17
    mistakes:
      outside diameters taken as equal: T_s * (1 - k**4)
      ratio of the stiffnesses used: T_s * (1 + k**2) / (1 - k**2)
