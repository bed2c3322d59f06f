id: 5A11
title: An open-coiled spring under a pull, and under a torque
type: A
gives_away: [5B10, 5C02]
note: The tutorial's formula for the extension lacks the 2 in 2/E, though its results include it.
given:
  n:         {from: 8, to: 14, step: 1, example: 12}
  D:         {from: 50, to: 100, step: 5, unit: mm, example: 60}
  d:         {from: 5, to: 10, step: 1, unit: mm, example: 6}
  alpha:     {from: 18, to: 30, step: 2, unit: degree, example: 30}
  delta:     {from: 15, to: 50, step: 5, unit: mm, example: 25}
  sigma_max: {from: 50, to: 200, step: 10, unit: MPa, example: 50}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
  G:         {from: 78, to: 82, step: 2, unit: GPa, example: 82}
require:
  - 7 * d <= D <= 12 * d
  - 40 MPa <= shear_stress <= 300 MPa
question: >
  An open-coiled helical spring has {{ n }} coils of {{ D }} mean diameter and helix angle {{ alpha }}, in wire of {{ d }}
  diameter. One end is fixed and the other is free to turn. Take $E = {{ E }}$ and $G = {{ G }}$. Neglect direct stresses
  and the change in the helix angle, and apply no factor for curvature, such as Wahl's.
figure: helical_spring(coil(d, D, n, alpha=alpha))
steps:
  R: coil_radius(D)
  load:
    is: open_coil_load(delta, R, n, d, alpha, E, G)
    say: 'The work $W\delta/2$ equals the strain energy of torsion and bending in the wire.'
    symbol: W
    ask: the axial pull that stretches the spring by {{ delta }}
    unit: N
    example: 116.188
  M: open_coil_bending_moment(load, R, alpha)
  bending_stress:
    is: coil_bending_stress(M, d)
    symbol: \sigma
    ask: the greatest bending stress when an axial pull stretches the spring by {{ delta }}
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 82.1862
  T: open_coil_twisting_moment(load, R, alpha)
  shear_stress:
    is: coil_shear_stress(T, d)
    symbol: \tau
    ask: the greatest torsional shear stress when an axial pull stretches the spring by {{ delta }}
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 71.1753
  M_0: {is: 'coil_bending_moment(sigma_max, d)', find: 'Bending moment in the wire, under the torque alone'}
  axial_torque:
    is: open_coil_axial_torque(M_0, alpha)
    say: 'A torque $T_0$ about the axis bends the wire with $T_0\cos\alpha$.'
    symbol: T_0
    ask: the torque about the spring's axis that, acting alone, gives a greatest bending stress of {{ sigma_max }}
    unit: N*mm
    example: 1224.31
