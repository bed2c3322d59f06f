id: 4A01
title: Stresses and neutral axis in a C-frame
type: A
note: The tutorial prints −4.35 mm for the neutral axis, a slip in its arithmetic.
gives_away: [4B03]
given:
  b: {from: 14, to: 30, step: 2, unit: mm, example: 18}
  D: {from: 36, to: 60, step: 4, unit: mm, example: 48}
  R: {from: 40, to: 80, step: 4, unit: mm, example: 48}
  c: {from: 60, to: 160, step: 10, unit: mm, example: 120}
  P: {from: 1.6, to: 8, step: 0.2, unit: kN, example: 2.4}
  sense:
    one_of: [closing, opening]
    words: {closing: push them together, opening: pull them apart}
    example: opening
require:
  - 0.3 * D <= b <= 0.7 * D
  - D <= R <= 1.5 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  The curved back of a C-frame has a rectangular section {{ b }} wide and {{ D }} in radial depth, and its centre line
  has a radius of {{ R }}. Forces of {{ P }} on the two jaws {{ sense }}. Their line is {{ c }} beyond the centre of
  curvature, on the side away from X–X, the section at the middle of the bend. Use the theory of large initial
  curvature. For the link radius use $\ln$, and work to six figures.
figure: c_frame(rectangle(b, D), R, c, P, sense)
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
  N:
    is: curved_bar_force(P, sense)
    say: >
      The forces {% if sense == 'closing' %}close the curve, so the section is in compression{% else %}open the curve,
      so the section is in tension{% endif %}.
  x:
    is: c_frame_arm(R, c)
    mistakes:
      arm measured to the inner edge: right + y_i
      arm measured to the outer edge: right + y_o
  M: curved_bar_load_moment(N, x)
  sigma_inner:
    is: winkler_resultant_stress(N, M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the resultant stress at the inner edge of section X–X
    unit: MPa
    sign: tension positive
    example: 91.6459
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(N, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: -39.8079
    plausible: [-500 MPa, 500 MPa]
  y_neutral:
    is: winkler_neutral_axis(R, h2)
    find: Neutral axis of pure bending
    say: The direct stress moves the point of zero resultant stress away from this axis.
    symbol: y_n
    ask: >
      the position, from the centroid, of the neutral axis that section X–X would have under its bending moment alone
    unit: mm
    sign: outward positive
    example: -4.30852
    plausible: [-D / 2, D / 2]
    mistakes:
      direct stress included in finding the neutral axis: -(R * c * h2 / (x * R**2 + c * h2))
      link radius given as the shift of the neutral axis: -sqrt(h2)
      position measured from the inner edge: right + D / 2
