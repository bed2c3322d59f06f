id: 4B15
title: Greatest tension in a chain link
type: B
note: None of the tutorial's options fits its data, which give 175 MPa in tension and 400 MPa in compression.
twins: [4A10, 4B16, 4L08]
given:
  d: {from: 24, to: 40, step: 2, unit: mm, example: 40}
  R: {from: 30, to: 65, step: 5, unit: mm, example: 40}
  l: {from: 40, to: 100, step: 10, unit: mm, example: 80}
  P: {from: 15, to: 60, step: 5, unit: kN, example: 100}
require:
  - 1.15 * d <= R <= 2 * d
  - R <= l <= 2.2 * R
  - 60 MPa <= abs(sigma_load_inner) <= 250 MPa   # elastic
question: >
  A studless chain link is made of solid round steel bar of {{ d }} diameter. Its semicircular ends have a mean radius
  of {{ R }}, and are joined by two straight sides, each {{ l }} long. It is pulled along its length by forces of
  {{ P }}. Take the bending moments from thin-ring theory (bending energy only), and apply the theory of large initial
  curvature to the ends, right up to where they meet the sides.
figure: chain_link(circle(d), R, l, P)
diagram: curved_stress(R + y_i, R + y_o, sigma_load_inner, sigma_load_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature. The diagram is for the section on the load line.
without:
  - side moment taken as closing
  - direct stress left out
  - direct stress given the wrong sign
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M1:
    is: link_load_moment(P, R, l)
    say: There is no direct force here, and the pull increases the curvature.
  M2:
    is: link_side_moment(M1, P, R)
    say: The side section is taken at the end of the curved part, where the pull flattens the curve.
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
    ask: the greatest tensile stress in the link
    unit: MPa
    example: 174.667
    plausible: [0 MPa, 500 MPa]
    mistakes:
      greatest compression given for the tension: abs(sigma_load_inner)
      smaller of the two peaks of tension chosen: min(sigma_load_outer, sigma_side_inner)
