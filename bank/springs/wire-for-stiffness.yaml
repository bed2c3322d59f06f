id: 5A04
title: Wire for a stated stiffness, and the load that it can carry
type: A
given:
  D:       {from: 50, to: 120, step: 5, unit: mm, example: 75}
  k:       {from: 10, to: 100, step: 5, unit: kN/m, example: 80}
  n:       {from: 6, to: 14, step: 1, example: 8}
  tau_max: {from: 200, to: 400, step: 25, unit: MPa, example: 250}
  G:       {from: 78, to: 84, step: 2, unit: GPa, example: 80}
require:
  - 5.5 <= D / wire_diameter <= 12
question: >
  A close-coiled helical spring with {{ n }} active coils of {{ D }} mean diameter is to have a stiffness of {{ k }}.
  Its wire is drawn to exactly the size that this needs. The modulus of rigidity is {{ G }}, and the shear stress may
  not exceed {{ tau_max }}. Neglect direct shear, and do not apply Wahl's factor.
figure: helical_spring(coil('d', D, n), load='W')
steps:
  R: coil_radius(D)
  wire_diameter:
    is: close_coil_wire_for_stiffness(k, R, n, G)
    say: 'The stiffness alone fixes the wire, since $k = Gd^4/(64R^3n)$.'
    symbol: d
    ask: the diameter of the wire
    unit: mm
    example: 12.8186
  max_load:
    is: close_coil_load(tau_max, R, wire_diameter)
    say: 'The torque $WR$ may reach $\pi d^3\tau/16$.'
    symbol: W
    ask: the greatest axial load that the spring may carry
    unit: N
    example: 2757.16
