id: 4L04
title: Edge stresses in a curved rectangular bar, from its inner radius
type: A
note: >
  The tutorial gives the radius of the centre line, and prints −104.94 and +59.26 MPa, from 2.3 log10 in place of ln.
twins: [4B11, 4B12, 4B24, 4B25, 4L02]
given:
  b: {from: 20, to: 50, step: 5, unit: mm, example: 20}
  D: {from: 30, to: 70, step: 5, unit: mm, example: 40}
  R: {from: 35, to: 95, step: 5, unit: mm, example: 50}
  M: {from: 200, to: 2000, step: 100, unit: N*m, symbol: M_0, example: 400}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: closing
require:
  - 0.4 * D <= b <= 0.85 * D
  - 0.9 * D <= R <= 1.4 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A bar of rectangular section, {{ b }} wide and {{ D }} deep, is curved in the plane of its depth so that its inner
  face has a radius of {{ R1 }}. A pure bending moment of {{ M }} {{ sense }}. Use the theory of large initial
  curvature. For the link radius use $\ln$, and work to six figures.
figure: curved_bar(rectangle(b, D), label(R, 'R'), M, sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  R1:
    is: R - D / 2
    unit: mm
  R_c:
    is: R1 + D / 2
    find: Radius of the centre line
    symbol: R
    mistakes:
      inner radius taken as R: R1
      outer radius taken as R: R1 + D
  A: rectangle_area(b, D)
  h2:
    is: rectangle_link_radius_squared(R_c, D)
    say: This is a small difference of large numbers, so keep extra figures in them.
    mistakes:
      width and depth swapped: rectangle_link_radius_squared(R_c, b)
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
    is: winkler_stress(M_s, A, R_c, h2, y_i)
    symbol: \sigma_i
    ask: the stress at the inner edge
    unit: MPa
    sign: tension positive
    example: -102.761
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_stress(M_s, A, R_c, h2, y_o)
    symbol: \sigma_o
    ask: the stress at the outer edge
    unit: MPa
    sign: tension positive
    example: 58.326
    plausible: [-500 MPa, 500 MPa]
