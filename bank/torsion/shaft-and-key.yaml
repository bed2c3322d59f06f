id: 3A04
title: Shear stresses in a shaft and its key
type: A
given:
  d: {from: 60, to: 120, step: 5, unit: mm, example: 100}
  T: {from: 1500, to: 12000, step: 500, unit: N*m, example: 6000}
  l: {from: 90, to: 220, step: 10, unit: mm, example: 200}
  b: {one_of: [16, 18, 20, 22, 25, 28, 32], unit: mm, example: 25}
require:
  - 0.22 * d <= b <= 0.3 * d
  - 1.2 * d <= l <= 2.1 * d
  - 25 MPa <= tau_shaft <= 65 MPa
question: >
  A solid shaft of {{ d }} diameter passes a torque of {{ T }} to a pulley through one sunk key, {{ l }} long and {{ b }}
  wide. Ignore the keyway's effect on the shaft.
figure: keyed_shaft(d, l, b, T)
steps:
  tau_shaft:
    is: solid_shaft_stress(T, d)
    symbol: \tau
    ask: the greatest shear stress in the shaft
    unit: MPa
    example: 30.5577
  tau_key:
    is: key_shear_stress(T, d, l, b)
    say: The key carries a force $T/(d/2)$ on an area $lb$.
    symbol: \tau_k
    ask: the mean shear stress in the key
    unit: MPa
    example: 24
