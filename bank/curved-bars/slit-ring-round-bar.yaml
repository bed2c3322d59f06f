id: 4A04
title: Edge stresses in an open ring of round bar
type: A
note: The tutorial prints −39.06 and +15.02 MPa, from the two-term series for the link radius.
given:
  d: {from: 60, to: 120, step: 10, unit: mm, example: 120}
  R: {from: 75, to: 200, step: 5, unit: mm, example: 135}
  P: {from: 15, to: 90, step: 5, unit: kN, example: 30}
  sense:
    one_of: [closing, opening]
    words: {closing: squeezed, opening: pulled}
    example: closing
require:
  - 1.1 * d <= R <= 2.2 * d
  - 35 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  An open ring of mean radius {{ R }} is made of solid round bar of {{ d }} diameter. It is {{ sense }} by two forces
  of {{ P }}, along the diameter at right angles to the one through the gap. Section X–X is opposite the gap. Use the
  theory of large initial curvature.
figure: slit_ring(circle(d), R, P, sense)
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
  N:
    is: curved_bar_force(P, sense)
    say: >
      The forces {% if sense == 'closing' %}close the curve, so the section is in compression{% else %}open the curve,
      so the section is in tension{% endif %}.
  M:
    is: curved_bar_load_moment(N, R)
    say: The load line passes through the centre of the ring, so its arm is $R$.
    mistakes:
      arm measured to the inner edge: curved_bar_load_moment(N, R + y_i)
      mean diameter taken as the arm: 2 * right
      load shared between two sides, as in a closed ring: right / 2
  sigma_inner:
    is: winkler_resultant_stress(N, M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the resultant stress at the inner edge of section X–X
    unit: MPa
    sign: tension positive
    example: -38.6111
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(N, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: 14.8504
    plausible: [-500 MPa, 500 MPa]
