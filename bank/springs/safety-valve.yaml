id: 5A06
title: The spring of a safety valve
type: A
given:
  d_valve: {from: 50, to: 100, step: 5, unit: mm, symbol: d_v, example: 76}
  p:       {from: 0.8, to: 2, step: 0.1, unit: MPa, example: 1.12}
  D:       {from: 100, to: 180, step: 10, unit: mm, example: 152.5}
  delta:   {from: 25, to: 70, step: 5, unit: mm, example: 25.4}
  tau_max: {from: 120, to: 300, step: 10, unit: MPa, example: 126}
  G:       {from: 78, to: 84, step: 1, unit: GPa, example: 79}
require:
  - 5 <= D / wire_diameter <= 10
  - 5 <= n_exact <= 16
  - round_up(0.98 * n_exact) == round_up(1.02 * n_exact)   # the same count from a rounded diameter
question: >
  A safety valve of {{ d_valve }} diameter is to lift at a gauge pressure of {{ p }}. It is held shut by a close-coiled
  helical spring of {{ D }} mean diameter, designed for an initial compression of {{ delta }} and a greatest shear
  stress of {{ tau_max }} as the valve begins to lift. Take the modulus of rigidity as {{ G }}. Neglect direct shear,
  do not apply Wahl's factor, and do not round the wire to a stock size.
figure: safety_valve(coil('d', D), d_valve, p)
steps:
  A: {is: circle_area(d_valve), find: Area of the valve}
  W: {is: p * A, find: Load on the spring as the valve lifts}
  R: coil_radius(D)
  wire_diameter:
    is: close_coil_wire_for_stress(W, R, tau_max)
    say: 'The stress is $\tau = 16WR/(\pi d^3)$.'
    symbol: d
    ask: the diameter of the wire
    unit: mm
    example: 25.0183
  k: spring_stiffness(W, delta)
  n_exact: close_coil_turns(G, wire_diameter, R, k)
  number_of_coils:
    is: spring_whole_count(n_exact)
    symbol: n
    ask: the number of active coils, rounded up to a whole number
    whole: true
    plausible: [2, 50]
    example: 6
