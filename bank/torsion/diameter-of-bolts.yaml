id: 3A05
title: Diameter of the bolts in a flanged coupling
type: A
given:
  d:        {from: 50, to: 110, step: 5, unit: mm, example: 50}
  tau:      {from: 50, to: 100, step: 10, unit: MPa, example: 100}
  n:        {one_of: [4, 6, 8], example: 6}
  D_pitch:  {from: 130, to: 300, step: 10, unit: mm, symbol: D, example: 150}
  tau_bolt: {from: 50, to: 80, step: 10, unit: MPa, symbol: \tau_b, example: 80}
require:
  - 2.2 * d <= D_pitch <= 3.3 * d
  - 8 mm <= bolt_diameter <= 0.28 * d
question: >
  A solid shaft of {{ d }} diameter works at a greatest shear stress of {{ tau }}. Its flanged coupling has {{ n }} bolts,
  in single shear, on a pitch circle of {{ D_pitch }} diameter. Their mean shear stress may not exceed {{ tau_bolt }}.
  Ignore friction between the flanges.
figure: coupling(d, D_pitch, 'd_b', n)
steps:
  torque: {is: 'solid_shaft_torque(tau, d)', symbol: T, ask: the torque in the shaft, unit: kN*m, example: 2.45437}
  F: {is: 'coupling_bolt_force(torque, D_pitch)', unit: kN}
  A_b:
    is: F / (n * tau_bolt)
    find: Area needed in each bolt
    mistakes:
      whole force put on one bolt: F / tau_bolt
  bolt_diameter:
    is: sqrt(4 * A_b / pi)
    symbol: d_b
    ask: the least diameter of the bolts, without rounding to a stock size
    unit: mm
    example: 9.31695
    mistakes:
      bolt's radius given: right / 2
