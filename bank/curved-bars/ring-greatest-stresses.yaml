id: 4A09
title: Greatest stresses in a closed ring
type: A
note: The tutorial prints +175.48 and −122.8 MPa at the sides, having put the whole pull on each side.
twins: [4B21, 4B22, 4L07]
given:
  d: {from: 24, to: 44, step: 2, unit: mm, example: 30}
  R: {from: 90, to: 200, step: 10, unit: mm, example: 180}
  P: {from: 5, to: 25, step: 1, unit: kN, example: 12}
require:
  - 3 * d <= R <= 6 * d
  - 60 MPa <= abs(sigma_load_inner) <= 250 MPa   # elastic
question: >
  A closed ring of mean radius {{ R }} is made of solid round steel bar of {{ d }} diameter. It is pulled along a
  diameter by forces of {{ P }}. Take the bending moments from thin-ring theory, and the stresses from the theory of
  large initial curvature.
figure: closed_ring(circle(d), R, P)
diagram: curved_stress(R + y_i, R + y_o, sigma_load_inner, sigma_load_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature. The diagram is for the section on the load line.
without:
  - side moment taken as closing
  - direct stress left out
  - direct stress given the wrong sign
  - whole pull put on one side
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M1:
    is: ring_load_moment(P, R)
    say: There is no direct force here, and the pull increases the curvature.
  M2:
    is: ring_side_moment(P, R)
    say: At 90° to the load line the pull flattens the ring.
  N: ring_side_force(P)
  sigma_load_inner:
    is: winkler_stress(M1, A, R, h2, y_i)
    find: Stress at the inner edge on the load line
    symbol: \sigma_{1i}
    unit: MPa
    example: -276.575
  sigma_load_outer:
    is: winkler_stress(M1, A, R, h2, y_o)
    find: Stress at the outer edge on the load line
    symbol: \sigma_{1o}
    unit: MPa
    example: 244.001
  sigma_side_inner:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_i)
    find: Stress at the inner edge at the sides
    symbol: \sigma_{2i}
    unit: MPa
    example: 166.356
  sigma_side_outer:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_o)
    find: Stress at the outer edge at the sides
    symbol: \sigma_{2o}
    unit: MPa
    example: -130.787
  sigma_tension_max:
    is: max(sigma_load_outer, sigma_side_inner)
    say: Tension peaks at the outer edge on the load line, and at the inner edge at the sides.
    symbol: \sigma_t
    ask: the greatest tensile stress in the ring
    unit: MPa
    example: 244.001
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
    example: 276.575
    plausible: [0 MPa, 500 MPa]
    mistakes:
      stress at the outer edge given for the inner: abs(sigma_load_outer)
