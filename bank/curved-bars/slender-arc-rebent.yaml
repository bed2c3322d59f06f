id: 4L01
title: Stress in a slender arc whose angle is changed
type: A
given:
  d:      {from: 30, to: 60, step: 5, unit: mm, example: 50}
  R:      {from: 2.5, to: 5, step: 0.25, unit: m, example: 4}
  theta1: {from: 75, to: 105, step: 5, unit: degree, example: 90}
  theta2: {from: 68, to: 115, step: 1, unit: degree, example: 95}
  E:      {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.05 * theta1 <= abs(theta2 - theta1) <= 0.15 * theta1
  - R >= 55 * d   # within 1% of the theory of large curvature
  - 40 MPa <= abs(sigma_max) <= 220 MPa   # elastic
question: >
  A steel rod of {{ d }} diameter forms a circular arc of radius {{ R }}, which subtends {{ theta1 }} at its centre.
  Couples at its ends change this angle to {{ theta2 }}, while its centre line keeps its length. Use the theory of
  small initial curvature, with $E = {{ E }}$.
figure: curved_bar(circle(d), R, 'M', 'closing' if theta2 > theta1 else 'opening', angle=theta1)
diagram: curved_stress(R - y, R + y, -sigma_outer, sigma_outer)
steps:
  R_final:
    is: rebent_arc_radius(R, theta1, theta2)
    say: The length $R\theta$ of the centre line does not change.
    symbol: R_f
    mistakes:
      radius of the arc taken as its diameter: right / 2
  y:
    is: curved_outer_fibre(d)
    mistakes:
      radius of gyration taken as the fibre distance: circle_radius_of_gyration(d)
  sigma_outer:
    is: small_curvature_stress(E, y, R, R_final)
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
    mistakes:
      radius of the arc taken as its diameter: small_curvature_stress(E, y, R / 2, R_final)
      change of angle shared between the two ends: right / 2
      change of angle not divided by the first angle: right * theta1
  sigma_max:
    is: abs(sigma_outer)
    say: The stress at the inner edge is equal and opposite.
    ask: the magnitude of the greatest bending stress
    unit: MPa
    example: 69.4444
    plausible: [0 MPa, 500 MPa]
