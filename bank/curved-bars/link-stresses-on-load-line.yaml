id: 4A10
title: Stresses on the load line of a chain link
type: A
twins: [4B15, 4B16, 4L08]
given:
  d: {from: 12, to: 20, step: 1, unit: mm, example: 15}
  R: {from: 30, to: 55, step: 5, unit: mm, example: 45}
  l: {from: 40, to: 90, step: 5, unit: mm, example: 75}
  P: {from: 1, to: 6, step: 0.25, unit: kN, example: 1.5}
require:
  - 2 * d <= R <= 3.5 * d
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
  sigma_load_inner:
    is: winkler_stress(M1, A, R, h2, y_i)
    find: Stress at the inner edge on the load line
    symbol: \sigma_{1i}
    unit: MPa
  sigma_load_outer:
    is: winkler_stress(M1, A, R, h2, y_o)
    find: Stress at the outer edge on the load line
    symbol: \sigma_{1o}
    ask: the stress at the outer edge of the section on the load line
    unit: MPa
    sign: tension positive
    example: 68.8875
    plausible: [-500 MPa, 500 MPa]
  sigma_compression_max:
    is: abs(sigma_load_inner)
    say: The moment is greatest on the load line, and there it compresses the inner edge.
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress in the link
    unit: MPa
    example: 88.6749
    plausible: [0 MPa, 500 MPa]
    mistakes:
      stress at the outer edge given for the inner: abs(sigma_load_outer)
