id: 4L02
title: Edge stresses in a curved square bar
type: A
note: >
  The tutorial prints −88.7 and +55.4 MPa. It enters the straightening moment as positive, and uses 2.3 log10.
twins: [4B11, 4B12, 4B24, 4B25, 4L04]
given:
  D: {from: 20, to: 50, step: 2, unit: mm, example: 30}
  R: {from: 25, to: 70, step: 5, unit: mm, example: 45}
  M: {from: 100, to: 2000, step: 50, unit: N*m, symbol: M_0, example: 300}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: opening
require:
  - 0.9 * D <= R <= 1.4 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A bar of {{ D }} square section is curved so that its centre line has a radius of {{ R }}. Two sides of the square
  are radial. A pure bending moment of {{ M }} {{ sense }}. Use the theory of large initial curvature. For the link
  radius use $\ln$, and work to six figures.
figure: curved_bar(rectangle(D, D), R, M, sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  A:
    is: D**2
    find: Area of the section
  h2:
    is: rectangle_link_radius_squared(R, D)
    say: This is a small difference of large numbers, so keep extra figures in them.
  y_i: curved_inner_fibre(D)
  y_o: curved_outer_fibre(D)
  M_s:
    is: curved_bar_moment(M, sense)
    say: >
      The moment {% if sense == 'closing' %}closes the curve, so it is positive{% else %}opens the curve, so it is
      negative{% endif %}.
    symbol: M
  sigma_inner:
    is: winkler_stress(M_s, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the stress at the inner edge
    unit: MPa
    sign: tension positive
    example: 85.8361
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_stress(M_s, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the stress at the outer edge
    unit: MPa
    sign: tension positive
    example: -54.0292
    plausible: [-500 MPa, 500 MPa]
