id: 5A01
title: Sizing a close-coiled spring of known index
type: A
given:
  W:       {from: 200, to: 2000, step: 50, unit: N, example: 500}
  S:       {from: 6, to: 12, step: 1, example: 10}
  tau_max: {from: 80, to: 400, step: 20, unit: MPa, example: 80}
require:
  - 4 mm <= wire_diameter <= 20 mm
question: >
  A close-coiled helical spring is to carry an axial load of {{ W }} with a greatest shear stress of {{ tau_max }}.
  The mean diameter of its coils is to be {{ S }} times the diameter of its wire. Neglect direct shear, do not apply
  Wahl's factor, and do not round to a stock size.
figure: helical_spring(coil('d', 'D'), load=W)
steps:
  wire_diameter:
    is: close_coil_wire_for_index(W, S, tau_max)
    say: 'The torque in the wire is $WR$, with $R = Sd/2$. So $\tau = 16WR/(\pi d^3) = 8WS/(\pi d^2)$.'
    symbol: d
    ask: the diameter of the wire
    unit: mm
    example: 12.6157
    mistakes:
      coil diameter put where the radius belongs: close_coil_wire_for_index(W, 2 * S, tau_max)
      coil radius put in a formula that takes the diameter: close_coil_wire_for_index(W, S / 2, tau_max)
  mean_coil_diameter:
    is: S * wire_diameter
    symbol: D
    ask: the mean diameter of the coils
    unit: mm
    example: 126.157
    mistakes:
      radius given for the diameter: right / 2
      outside diameter given for the mean: right + wire_diameter
