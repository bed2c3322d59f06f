id: 4C01
title: Assumptions of curved-bar theory
type: C
twins: [4B17, 4B18, 4L05]
written: >
  State the assumptions on which the bending stresses in a curved bar are found, and say briefly what each is needed
  for.
rubric:
  - marks: 1.5
    point: >
      The material is homogeneous, isotropic and within its elastic limit, so $\sigma = E\varepsilon$ in every fibre.
  - marks: 1.5
    point: Plane cross-sections stay plane, so the change of length of a fibre is linear in $y$.
  - marks: 1.5
    point: >
      The fibres do not press on one another: radial stress and strain are neglected, so each fibre is in simple
      tension or compression and keeps its $y$.
  - marks: 1.5
    point: >
      The section has an axis of symmetry, which lies in the plane of the curve and of the moment, so the bar bends
      without twisting.
  - marks: 1
    point: $E$ is the same in tension and compression, so one modulus serves for the whole section.
model_answer: |
  The material is homogeneous and isotropic, and is stressed within its elastic limit. Hooke's law,
  $\sigma = E\varepsilon$, then turns the strain of any fibre into its stress.

  Cross-sections that are plane before bending stay plane. The change of length of a fibre is then linear in its distance
  $y$ from the centroid. Its strain is not, since its first length $(R + y)\theta$ also depends on $y$.

  The longitudinal fibres do not press on one another, so radial stress and strain are neglected. Each fibre is in simple
  tension or compression, and stays at the same $y$.

  The section has an axis of symmetry, and the curve and the moment lie in the plane of that axis. The bar then bends in
  its own plane, without twisting.

  Young's modulus is the same in tension and compression, so $E$ can be taken outside the integrals for the force and
  the moment. Together these give, for a moment that increases the curvature and a link radius $h$,

  $$\sigma = \frac{M}{AR} \left[ 1 + \frac{R^2 y}{h^2 (R + y)} \right]$$
given:
  d: {from: 30, to: 50, step: 2, unit: mm, example: 40}
  R: {from: 40, to: 100, step: 5, unit: mm, example: 60}
  M: {from: 200, to: 1200, step: 50, unit: N*m, example: 500}
require:
  - 1.1 * d <= R <= 2 * d
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A solid round bar of {{ d }} diameter meets these assumptions. Its centre line has a radius of {{ R }}, and a pure
  bending moment of {{ M }} increases its curvature. Use the theory of large initial curvature.
figure: curved_bar(circle(d), R, M, 'closing')
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  sigma_inner:
    is: winkler_stress(M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the stress at the inner edge
    unit: MPa
    sign: tension positive
    weight: 1.5
    example: -106.006
  sigma_outer:
    is: winkler_stress(M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the stress at the outer edge
    unit: MPa
    sign: tension positive
    weight: 1.5
    example: 62.95
