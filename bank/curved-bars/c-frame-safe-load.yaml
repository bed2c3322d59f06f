id: 4A02
title: Safe load on a C-shaped round bar
type: A
note: The tutorial prints 46.13 kN, from the two-term series for the link radius.
given:
  d:       {from: 60, to: 120, step: 10, unit: mm, example: 100}
  R:       {from: 70, to: 160, step: 10, unit: mm, example: 100}
  c:       {from: 80, to: 200, step: 10, unit: mm, example: 150}
  sigma_t: {from: 70, to: 150, step: 10, unit: MPa, example: 150}
  sigma_c: {from: 120, to: 220, step: 10, unit: MPa, example: 200}
  sense:
    one_of: [closing, opening]
    words: {closing: push them together, opening: pull them apart}
    example: closing
require:
  - d <= R <= 2 * d
  - sigma_c >= 1.2 * sigma_t
question: >
  A C-shaped member is made of solid round bar of {{ d }} diameter, and the centre line of its bend has a radius of
  {{ R }}. Forces $P$ on the two arms {{ sense }}. Their line is {{ c }} beyond the centre of curvature, on the side
  away from X–X, the section at the middle of the bend. The stress on X–X must not exceed {{ sigma_t }} in tension or
  {{ sigma_c }} in compression. Use the theory of large initial curvature.
figure: c_frame(circle(d), R, c, 'P', sense)
diagram: curved_stress(R + y_i, R + y_o, s_i * P_safe / P1, s_o * P_safe / P1)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature. The diagram is for the safe load.
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  P1:
    is: 1 kN
    find: Trial load
    say: Stress is proportional to load, so find the stresses under a trial load, and scale them.
  N:
    is: curved_bar_force(P1, sense)
    say: >
      The forces {% if sense == 'closing' %}close the curve, so the section is in compression{% else %}open the curve,
      so the section is in tension{% endif %}.
  x:
    is: c_frame_arm(R, c)
    mistakes:
      arm measured to the inner edge: right + y_i
      arm measured to the outer edge: right + y_o
  M: curved_bar_load_moment(N, x)
  s_i:
    is: winkler_resultant_stress(N, M, A, R, h2, y_i)
    find: Stress at the inner edge under the trial load
    symbol: s_i
    unit: MPa
  s_o:
    is: winkler_resultant_stress(N, M, A, R, h2, y_o)
    find: Stress at the outer edge under the trial load
    unit: MPa
  P_t:
    is: P1 * sigma_t / max(s_i, s_o)
    find: Load at which the tension reaches its limit
    unit: kN
    mistakes:
      the two limits exchanged: right * sigma_c / sigma_t
  P_c:
    is: P1 * sigma_c / abs(min(s_i, s_o))
    find: Load at which the compression reaches its limit
    unit: kN
    mistakes:
      the two limits exchanged: right * sigma_t / sigma_c
  P_safe:
    is: min(P_t, P_c)
    ask: the greatest safe value of $P$
    unit: kN
    example: 47.142
    mistakes:
      larger of the two loads chosen: max(P_t, P_c)
