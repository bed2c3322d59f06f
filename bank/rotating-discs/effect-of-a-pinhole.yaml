id: RB03
title: The effect of a small hole in a rotating disc
type: B
extra: true
question: A very small hole is drilled through the centre of a thin solid disc. At the same speed, the greatest stress is then
choice:
  pattern: a <kind> stress, about <size> the solid disc's greatest
  slots:
    kind: {right: hoop, wrong: [radial]}
    size: {right: twice, wrong: [equal to, three times, half, four times]}
explanation: >
  As the hole shrinks, the hoop stress at its edge tends to $(3 + \nu)\rho\omega^2R^2/4$, against $(3 + \nu)\rho\omega^2R^2/8$ at the
  centre of a solid disc. The radial stress at a free edge is zero.
