id: 4B17
title: Greatest compression in a curved round bar
type: B
twins: [4B18, 4L05]
given:
  d: {from: 30, to: 50, step: 2, unit: mm, example: 38}
  R: {from: 35, to: 100, step: 5, unit: mm, example: 31.7}
  M: {from: 100, to: 1200, step: 50, unit: N*m, symbol: M_0, example: 4.6}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: closing
require:
  - d <= R <= 2 * d
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A solid round bar of {{ d }} diameter is curved so that its centre line has a radius of {{ R }}. A pure bending
  moment of {{ M }} {{ sense }}. Use the theory of large initial curvature.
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
    find: Stress at the inner edge
    symbol: \sigma_i
    unit: MPa
  sigma_outer:
    is: winkler_stress(M_s, A, R, h2, y_o)
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
  sigma_compression_max:
    is: -min(sigma_inner, sigma_outer)
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress
    unit: MPa
    example: 1.59938
    plausible: [0 MPa, 500 MPa]
