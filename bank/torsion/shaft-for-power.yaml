id: 3A06
title: Sizing a shaft for strength and for stiffness
type: A
given:
  P:           {from: 40, to: 300, step: 10, unit: kW, example: 150}
  N:           {from: 120, to: 480, step: 30, unit: rpm, symbol: \omega, example: 180}
  tau_allow:   {from: 40, to: 70, step: 5, unit: MPa, symbol: \tau, example: 60}
  theta_allow: {one_of: [1, 1.5, 2, 2.5], unit: degree, symbol: \theta, example: 1}
  l:           {from: 1.5, to: 3, step: 0.5, unit: m, example: 2}
  G:           {one_of: [78, 80, 82], unit: GPa, example: 80}
require:
  - 45 mm <= shaft_diameter <= 140 mm
  - abs(d_strength / d_stiffness - 1) >= 0.07   # so that it matters which limit governs
question: >
  A solid steel shaft is to transmit a steady {{ P }} at {{ N }}. Its shear stress may not exceed {{ tau_allow }}, nor its
  twist {{ theta_allow }} in a length of {{ l }}. Take the modulus of rigidity as {{ G }}, and do not round to a stock size.
figure: shaft([segment(l, 'd')], torque='T')
steps:
  torque: {is: 'torque_from_power(P, N)', symbol: T, ask: the torque, unit: kN*m, objective: false, example: 7.95775}
  d_strength:
    is: shaft_diameter_for_stress(torque, tau_allow)
    symbol: d_1
    ask: the diameter that the limit on stress alone would need
    unit: mm
    example: 87.7411
  d_stiffness: {is: 'shaft_diameter_for_twist(torque, l, G, theta_allow)', symbol: d_2, unit: mm, example: 103.804}
  shaft_diameter:
    is: max(d_strength, d_stiffness)
    symbol: d
    ask: the least diameter that meets both limits
    unit: mm
    example: 103.804
    mistakes:
      smaller of the two diameters chosen: min(d_strength, d_stiffness)
