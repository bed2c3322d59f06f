id: 4B19
title: Greatest compression in a horseshoe
type: B
note: The tutorial does not say where the forces act. The example's 120 mm reproduces its options.
twins: [4B20]
given:
  d: {from: 50, to: 100, step: 5, unit: mm, example: 80}
  R: {from: 60, to: 140, step: 10, unit: mm, example: 80}
  c: {from: 80, to: 200, step: 10, unit: mm, example: 120}
  P: {from: 5, to: 30, step: 1, unit: kN, example: 15}
  sense:
    one_of: [closing, opening]
    words: {closing: push them together, opening: pull them apart}
    example: opening
require:
  - d <= R <= 2 * d
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A horseshoe of solid round bar of {{ d }} diameter has a mean radius of {{ R }} at its bend. Forces of {{ P }} on
  its two legs {{ sense }}. Their line is {{ c }} beyond the centre of curvature, on the side away from X–X, the
  section at the middle of the bend. Use the theory of large initial curvature.
figure: c_frame(circle(d), R, c, P, sense)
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
  x:
    is: c_frame_arm(R, c)
    mistakes:
      arm measured to the inner edge: right + y_i
      arm measured to the outer edge: right + y_o
  M: curved_bar_load_moment(N, x)
  sigma_inner:
    is: winkler_resultant_stress(N, M, A, R, h2, y_i)
    find: Stress at the inner edge
    symbol: \sigma_i
    unit: MPa
  sigma_outer:
    is: winkler_resultant_stress(N, M, A, R, h2, y_o)
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
  sigma_compression_max:
    is: -min(sigma_inner, sigma_outer)
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress on section X–X
    unit: MPa
    example: 39.1128
    plausible: [0 MPa, 500 MPa]
