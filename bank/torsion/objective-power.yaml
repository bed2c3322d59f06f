id: 3B16
title: Power that a solid shaft can transmit
type: B
twins: [3B08]
given:
  d:   {from: 40, to: 110, step: 5, unit: mm, example: 75}
  tau: {from: 40, to: 70, step: 5, unit: MPa, example: 50}
  N:   {from: 100, to: 600, step: 50, unit: rpm, symbol: \omega, example: 200}
question: A solid shaft of {{ d }} diameter turns at {{ N }}. Its shear stress may not exceed {{ tau }}.
steps:
  T: {is: 'solid_shaft_torque(tau, d)', unit: kN*m}
  P:
    is: T * N
    ask: the greatest steady power that it can transmit
    unit: kW
    example: 86.7446
    mistakes:
      speed left in revolutions a minute: right * 30 / pi
      speed taken in revolutions a second, without 2π: right / (2 * pi)
      π used for 2π in the speed: right / 2
