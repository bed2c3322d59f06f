id: 4B22
title: Greatest compression in a closed ring
type: B
twins: [4A09, 4B21, 4L07]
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
  sigma_compression_max:
    is: abs(sigma_load_inner)
    say: The moment is greatest on the load line, and there it compresses the inner edge.
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress in the ring
    unit: MPa
    example: 331.89
    plausible: [0 MPa, 500 MPa]
    mistakes:
      stress at the outer edge given for the inner: abs(sigma_load_outer)
