id: 5A22
title: Stress in a close-coiled spring, with Wahl's factor
type: A
extra: true
gives_away: [5B02, 5C03]
given:
  W: {from: 300, to: 2000, step: 50, unit: N, example: 600}
  D: {from: 36, to: 90, step: 2, unit: mm, example: 48}
  d: {from: 6, to: 14, step: 1, unit: mm, example: 8}
require:
  - 4 * d <= D <= 8 * d
  - 120 MPa <= shear_stress <= 500 MPa
question: >
  A close-coiled helical spring of {{ D }} mean diameter, in wire of {{ d }} diameter, carries an axial load of {{ W }}. Allow
  for curvature and direct shear with Wahl's factor, $K = (4S - 1)/(4S - 4) + 0.615/S$, where $S$ is the spring index.
figure: helical_spring(coil(d, D), load=W, sense='compressive')
without: ["Wahl's factor applied, though the question leaves it out"]
steps:
  S: spring_index(D, d)
  K: wahl_factor(S)
  R: coil_radius(D)
  tau_0: {is: 'close_coil_stress(W, R, d)', find: Elementary shear stress}
  shear_stress:
    is: K * tau_0
    symbol: \tau
    ask: the greatest shear stress in the wire
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 179.407
    mistakes:
      stress divided by Wahl's factor: tau_0 / K
