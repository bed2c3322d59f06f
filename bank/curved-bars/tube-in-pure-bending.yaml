id: 4A05
title: Greatest stresses in a curved tube
type: A
note: >
  A real tube bend flattens under a moment, which raises its stresses. The tutorial ignores that, and the question
  says to.
given:
  D: {from: 80, to: 140, step: 10, unit: mm, example: 120}
  t: {one_of: [7.5, 10, 12.5, 15], unit: mm, example: 7.5}
  R: {from: 120, to: 260, step: 10, unit: mm, example: 225}
  M: {from: 2, to: 12, step: 0.5, unit: kN*m, symbol: M_0, example: 3}
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
    example: closing
require:
  - t >= D / 16
  - 1.2 * D <= R <= 1.9 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A steel tube of {{ D }} outside diameter has a wall {{ t }} thick, and is curved so that its centre line has a
  radius of {{ R }}. A pure bending moment of {{ M }} {{ sense }}. Use the theory of large initial curvature, and take
  the section to stay circular. For the link radius, work to six figures.
figure: curved_bar(tube(D, t=t), R, M, sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  d: tube_bore(D, t)
  A: tube_area(D, d)
  h2:
    is: tube_link_radius_squared(R, D, d)
    say: The series $(D^2 + d^2)/16 + (D^4 + D^2d^2 + d^4)/(128R^2)$ may be used in place of this exact form.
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
    example: 37.16
    plausible: [0 MPa, 500 MPa]
  sigma_compression_max:
    is: -min(sigma_inner, sigma_outer)
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress
    unit: MPa
    example: 50.4671
    plausible: [0 MPa, 500 MPa]
