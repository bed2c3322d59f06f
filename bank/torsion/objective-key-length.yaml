id: 3B20
title: Length of a key
type: B
twins: [3A04]
given:
  d:   {from: 50, to: 110, step: 5, unit: mm, example: 80}
  T:   {from: 1, to: 10, step: 0.5, unit: kN*m, example: 4}
  b:   {one_of: [14, 16, 18, 20, 22, 25, 28], unit: mm, example: 20}
  tau: {from: 40, to: 60, step: 5, unit: MPa, example: 50}
require:
  - 0.22 * d <= b <= 0.3 * d
  - 0.9 * d <= l <= 2 * d
question: >
  A sunk key {{ b }} wide is to take a torque of {{ T }} from a shaft of {{ d }} diameter. The key's mean shear stress may
  not exceed {{ tau }}.
steps:
  F:
    is: 2 * T / d
    find: Force on the key
    unit: kN
    mistakes:
      shaft's diameter taken as the key's arm: T / d
      shaft's radius halved again: 4 * T / d
  l:
    is: F / (b * tau)
    ask: the least length of the key, for shear alone
    unit: mm
    example: 100
    mistakes:
      half of the key's width taken to shear: 2 * right
      key taken as in double shear: right / 2
      3/2 of the mean shear stress used in the key: 1.5 * right
