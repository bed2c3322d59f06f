id: 4B11
title: Greatest tension in a curved rectangular bar
type: B
note: The tutorial's option is 13 MPa, which comes from taking the link radius as the radius of gyration.
twins: [4B12, 4B24, 4B25, 4L02, 4L04]
given:
  b: {from: 20, to: 50, step: 5, unit: mm, example: 30}
  D: {from: 30, to: 70, step: 5, unit: mm, example: 40}
  R: {from: 35, to: 95, step: 5, unit: mm, example: 60}
  M: {from: 200, to: 2000, step: 100, unit: N*m, symbol: M_0, example: 120}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: closing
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
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
  sigma_tension_max:
    is: max(sigma_inner, sigma_outer)
    symbol: \sigma_t
    ask: the greatest tensile stress
    unit: MPa
    example: 12.1566
    plausible: [0 MPa, 500 MPa]
