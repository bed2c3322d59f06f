id: 3A03
title: Number of bolts in a flanged coupling
type: A
twins: [3A05]
given:
  d:        {from: 70, to: 130, step: 5, unit: mm, example: 100}
  tau:      {from: 50, to: 80, step: 5, unit: MPa, example: 80}
  d_bolt:   {one_of: [14, 16, 18, 20, 22], unit: mm, symbol: d_b, example: 20}
  D_pitch:  {from: 160, to: 340, step: 20, unit: mm, symbol: D, example: 200}
  tau_bolt: {from: 45, to: 75, step: 5, unit: MPa, symbol: \tau_b, example: 70}
require:
  - 2 * d <= D_pitch <= 3.2 * d
  - 4 <= bolts_exact <= 12
  - 0.2 <= round_up(bolts_exact) - bolts_exact <= 0.8
question: >
  A solid shaft of {{ d }} diameter works at a greatest shear stress of {{ tau }}. It drives through a flanged coupling,
  whose bolts are {{ d_bolt }} in diameter and lie on a pitch circle of {{ D_pitch }} diameter. The bolts are in single
  shear, and their mean shear stress may not exceed {{ tau_bolt }}. Ignore friction between the flanges.
figure: coupling(d, D_pitch, d_bolt)
steps:
  torque: {is: 'solid_shaft_torque(tau, d)', symbol: T, ask: the torque in the shaft, unit: kN*m, example: 15.708}
  F: {is: 'coupling_bolt_force(torque, D_pitch)', unit: kN}
  A_b: {is: circle_area(d_bolt), find: Area of one bolt}
  bolts_exact: {is: F / (tau_bolt * A_b), symbol: n_0, find: Bolts needed, example: 7.14286}
  bolts:
    is: whole_bolts(bolts_exact)
    symbol: n
    ask: the least whole number of bolts
    whole: true
    example: 8
