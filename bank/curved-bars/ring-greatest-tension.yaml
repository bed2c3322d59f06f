id: 4B21
title: Greatest tension in a closed ring
type: B
twins: [4A09, 4B22, 4L07]
given:
  d: {from: 20, to: 36, step: 1, unit: mm, example: 25}
  R: {from: 60, to: 150, step: 10, unit: mm, example: 150}
  P: {from: 4, to: 20, step: 1, unit: kN, example: 10}
require:
  - 2.5 * d <= R <= 6 * d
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
  sigma_load_outer:
    is: winkler_stress(M1, A, R, h2, y_o)
    find: Stress at the outer edge on the load line
    symbol: \sigma_{1o}
    unit: MPa
  sigma_side_inner:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_i)
    find: Stress at the inner edge at the sides
    symbol: \sigma_{2i}
    unit: MPa
  sigma_side_outer:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_o)
    find: Stress at the outer edge at the sides
    symbol: \sigma_{2o}
    unit: MPa
  sigma_tension_max:
    is: max(sigma_load_outer, sigma_side_inner)
    say: Tension peaks at the outer edge on the load line, and at the inner edge at the sides.
    symbol: \sigma_t
    ask: the greatest tensile stress in the ring
    unit: MPa
    example: 292.802
    plausible: [0 MPa, 500 MPa]
    mistakes:
      greatest compression given for the tension: abs(sigma_load_inner)
      smaller of the two peaks of tension chosen: min(sigma_load_outer, sigma_side_inner)
