id: 3B19
title: Strength lost by boring a shaft out
type: B
twins: [3B05]
given:
  k: {from: 0.6, to: 0.9, step: 0.05, example: 0.75}
  T: {from: 4, to: 30, step: 1, unit: kN*m, example: 16}
question: >
  A solid shaft can carry a torque of {{ T }}. It is bored out to {{ k }} times its diameter, and the permissible shear
  stress stays the same.
steps:
  share:
    is: 1 - k**4
    find: Share of the polar moment that is left
    symbol: s
    mistakes:
      hollow modulus found by subtracting cubes: 1 - k**3
      ratio of the areas used for that of the polar moments: 1 - k**2
      ratio of the diameters not raised to a power: 1 - k
      share that is lost taken for the share that is left: k**4
  T_hollow:
    is: share * T
    symbol: T_h
    say: The outside radius is unchanged, so the torque is proportional to $J$.
    ask: the torque that it can now carry
    unit: kN*m
    example: 10.9375
    mistakes:
      stress taken at the bore: right / k
      torque divided by the share: T / share
