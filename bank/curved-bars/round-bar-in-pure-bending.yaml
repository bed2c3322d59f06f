id: 4L05
title: Edge stresses in a curved round bar
type: A
note: >
  The tutorial prints −4.98 MPa, having divided by R + d/2 at the inner edge, and +5.61 MPa, from a slip in the link
  radius.
twins: [4B17, 4B18]
given:
  d: {from: 16, to: 30, step: 2, unit: mm, example: 20}
  R: {from: 20, to: 70, step: 5, unit: mm, example: 50}
  M: {from: 20, to: 300, step: 10, unit: N*m, symbol: M_0, example: 5}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: closing
require:
  - 1.1 * d <= R <= 2.5 * d
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A steel rod of {{ d }} diameter has a bend in it, whose centre line has a radius of {{ R }}. The bend carries a pure
  moment of {{ M }}, which {{ sense }}. Use the theory of large initial curvature.
figure: curved_bar(circle(d), R, M, sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M_s:
    is: curved_bar_moment(M, sense)
    say: >
      The moment {% if sense == 'closing' %}closes the curve, so it is positive{% else %}opens the curve, so it is
      negative{% endif %}.
    symbol: M
  sigma_inner:
    is: winkler_stress(M_s, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the stress at the inner edge of the bend
    unit: MPa
    sign: tension positive
    example: -7.47947
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_stress(M_s, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the stress at the outer edge of the bend
    unit: MPa
    sign: tension positive
    example: 5.51683
    plausible: [-500 MPa, 500 MPa]
