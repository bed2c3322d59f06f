id: 4B24
title: Stress at the outer edge of a curved rectangular bar
type: B
note: >
  The tutorial asks for the inner edge both here and in 4B25, but its options here are for the outer edge.
twins: [4B11, 4B12, 4B25, 4L02, 4L04]
given:
  b: {from: 40, to: 90, step: 5, unit: mm, example: 80}
  D: {from: 70, to: 130, step: 10, unit: mm, example: 100}
  R: {from: 80, to: 180, step: 10, unit: mm, example: 200}
  M: {from: 2, to: 16, step: 0.5, unit: kN*m, symbol: M_0, example: 3}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: opening
require:
  - 0.4 * D <= b <= 0.85 * D
  - 0.9 * D <= R <= 1.4 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A curved bar has a rectangular section {{ b }} wide and {{ D }} deep, the depth being radial. Its centre line has a
  radius of {{ R }}. A pure bending moment of {{ M }} {{ sense }}. Use the theory of large initial curvature. For the
  link radius use $\ln$, and work to six figures.
figure: curved_bar(rectangle(b, D), R, M, sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  A: rectangle_area(b, D)
  h2:
    is: rectangle_link_radius_squared(R, D)
    say: This is a small difference of large numbers, so keep extra figures in them.
    mistakes:
      width and depth swapped: rectangle_link_radius_squared(R, b)
  y_i:
    is: curved_inner_fibre(D)
    mistakes:
      width and depth swapped: curved_inner_fibre(b)
  y_o:
    is: curved_outer_fibre(D)
    mistakes:
      width and depth swapped: curved_outer_fibre(b)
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
    symbol: \sigma_o
    ask: the stress at the outer edge
    unit: MPa
    sign: tension positive
    example: -19.195
    plausible: [-500 MPa, 500 MPa]
