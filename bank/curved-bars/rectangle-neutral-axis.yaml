id: 4B23
title: Neutral axis of a curved rectangular bar
type: B
twins: [4A01]
note: The tutorial's option is −4.02 mm, from 2.3 log10 in place of ln.
gives_away: [4B03]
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
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
  y_neutral:
    is: winkler_neutral_axis(R, h2)
    say: The stress is zero where $1 + R^2y/(h^2(R + y)) = 0$, whatever the moment.
    symbol: y_n
    ask: the position of the neutral axis, measured from the centroid
    unit: mm
    sign: outward positive
    example: -4.23848
    plausible: [-D / 2, D / 2]
    mistakes:
      link radius given as the shift of the neutral axis: -sqrt(h2)
      position measured from the inner edge: right + D / 2
