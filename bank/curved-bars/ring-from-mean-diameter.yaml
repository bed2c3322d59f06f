id: 4L07
title: Stresses round a closed ring, from its mean diameter
type: A
twins: [4A09, 4B21, 4B22]
given:
  d: {from: 16, to: 30, step: 1, unit: mm, example: 20}
  R: {from: 50, to: 110, step: 5, unit: mm, example: 80}
  P: {from: 3, to: 16, step: 0.5, unit: kN, example: 10}
require:
  - 2.5 * d <= R <= 5 * d
  - 60 MPa <= abs(sigma_load_inner) <= 250 MPa   # elastic
question: >
  A lifting ring is a closed circle of {{ D_m }} mean diameter, made of solid round steel bar of {{ d }} diameter. It
  is pulled along a diameter by forces of {{ P }}. Take the bending moments from thin-ring theory, and the stresses
  from the theory of large initial curvature.
figure: closed_ring(circle(d), label(R, 'R'), P)
diagram: curved_stress(R + y_i, R + y_o, sigma_load_inner, sigma_load_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature. The diagram is for the section on the load line.
steps:
  D_m:
    is: 2 * R
    unit: mm
  R_c:
    is: D_m / 2
    find: Mean radius
    symbol: R
    mistakes:
      mean diameter taken as R: D_m
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R_c, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M1:
    is: ring_load_moment(P, R_c)
    say: There is no direct force here, and the pull increases the curvature.
  M2:
    is: ring_side_moment(P, R_c)
    say: At 90° to the load line the pull flattens the ring.
  N: ring_side_force(P)
  sigma_load_inner:
    is: winkler_stress(M1, A, R_c, h2, y_i)
    find: Stress at the inner edge on the load line
    symbol: \sigma_{1i}
    unit: MPa
    example: -357.513
  sigma_load_outer:
    is: winkler_stress(M1, A, R_c, h2, y_o)
    find: Stress at the outer edge on the load line
    symbol: \sigma_{1o}
    unit: MPa
    example: 296.079
  sigma_side_inner:
    is: winkler_resultant_stress(N, M2, A, R_c, h2, y_i)
    find: Stress at the inner edge at the sides
    symbol: \sigma_{2i}
    ask: the stress at the inner edge of the section at 90° to the load line
    unit: MPa
    sign: tension positive
    example: 219.983
    plausible: [-500 MPa, 500 MPa]
  sigma_side_outer:
    is: winkler_resultant_stress(N, M2, A, R_c, h2, y_o)
    find: Stress at the outer edge at the sides
    symbol: \sigma_{2o}
    unit: MPa
    example: -153.085
  sigma_tension_max:
    is: max(sigma_load_outer, sigma_side_inner)
    say: Tension peaks at the outer edge on the load line, and at the inner edge at the sides.
    symbol: \sigma_t
    ask: the greatest tensile stress in the ring
    unit: MPa
    example: 296.079
    plausible: [0 MPa, 500 MPa]
    mistakes:
      greatest compression given for the tension: abs(sigma_load_inner)
      smaller of the two peaks of tension chosen: min(sigma_load_outer, sigma_side_inner)
  sigma_compression_max:
    is: abs(sigma_load_inner)
    say: The moment is greatest on the load line, and there it compresses the inner edge.
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress in the ring
    unit: MPa
    example: 357.513
    plausible: [0 MPa, 500 MPa]
    mistakes:
      stress at the outer edge given for the inner: abs(sigma_load_outer)
