id: 5A23
title: A close-coiled spring under a torque about its axis
type: A
extra: true
given:
  T: {from: 2, to: 20, step: 0.5, unit: N*m, example: 4}
  D: {from: 40, to: 100, step: 5, unit: mm, example: 60}
  d: {from: 5, to: 10, step: 1, unit: mm, example: 6}
  n: {from: 8, to: 20, step: 1, example: 12}
  E: {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 7 * d <= D <= 12 * d
  - 100 MPa <= bending_stress <= 500 MPa
question: >
  A close-coiled helical spring has {{ n }} active coils of {{ D }} mean diameter, in wire of {{ d }} diameter with
  $E = {{ E }}$. One end is fixed, and a torque of {{ T }} is applied gradually to the other, about the spring's axis. Apply no
  factor for curvature, such as Wahl's.
figure: helical_spring(coil(d, D, n), torque=T)
steps:
  bending_stress:
    is: coil_bending_stress(T, d)
    say: Each coil is nearly plane, so the torque acts on every section of the wire as a bending moment.
    symbol: \sigma
    ask: the greatest normal stress in the wire
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 188.628
    mistakes:
      torque halved, as if shared by the two ends: right / 2
      torque doubled, as in a flat spiral spring: 2 * right
  R: coil_radius(D)
  winding_angle:
    is: close_coil_winding_angle(T, R, n, E, d)
    say: 'The angle is $Tl/(EI)$, with $l = 2\pi Rn$ and $I = \pi d^4/64$.'
    symbol: \phi
    ask: the angle through which the loaded end turns
    unit: degree
    example: 40.7437
    mistakes:
      inside diameter taken as the mean: close_coil_winding_angle(T, R - d / 2, n, E, d)
      outside diameter taken as the mean: close_coil_winding_angle(T, R + d / 2, n, E, d)
  strain_energy:
    is: spring_energy(T, winding_angle)
    symbol: U
    ask: the energy stored
    unit: J
    example: 1.42222
