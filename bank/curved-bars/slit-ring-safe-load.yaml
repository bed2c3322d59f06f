id: 4A03
title: Safe load on a slit ring, and the stress across it
type: A
note: The tutorial prints 83.19 kN, from a roughly worked link radius.
given:
  b:           {from: 25, to: 60, step: 5, unit: mm, example: 60}
  D:           {from: 48, to: 90, step: 6, unit: mm, example: 90}
  R:           {from: 55, to: 100, step: 5, unit: mm, example: 165}
  sigma_allow: {from: 100, to: 225, step: 25, unit: MPa, example: 225}
  sense:
    one_of: [closing, opening]
    words: {closing: squeezed, opening: pulled}
    example: closing
require:
  - 0.4 * D <= b <= 0.85 * D
  - D <= R <= 1.4 * D   # a flatter curve makes the link radius sensitive to rounding
question: >
  A ring of mean radius {{ R }} has a rectangular section {{ b }} wide and {{ D }} in radial depth, and is slit
  through at one place. It is {{ sense }} by two forces $P$, along the diameter at right angles to the one through the
  slit. The faces of the slit do not touch. On section X–X, opposite the slit, the stress must not exceed
  {{ sigma_allow }} in tension or compression. Use the theory of large initial curvature. For the link radius use $\ln$,
  and work to six figures.
figure: slit_ring(rectangle(b, D), R, 'P', sense)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
without:
  - log10 used for ln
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
  P1:
    is: 1 kN
    find: Trial load
    say: Stress is proportional to load, so find the stresses under a trial load, and scale them.
  N1:
    is: curved_bar_force(P1, sense)
    find: Direct force under the trial load
    say: >
      The forces {% if sense == 'closing' %}close the curve, so the section is in compression{% else %}open the curve,
      so the section is in tension{% endif %}.
  M1:
    is: curved_bar_load_moment(N1, R)
    find: Bending moment under the trial load
    mistakes:
      arm measured to the inner edge: curved_bar_load_moment(N1, R + y_i)
      mean diameter taken as the arm: 2 * right
      load shared between two sides, as in a closed ring: right / 2
  s_i:
    is: winkler_resultant_stress(N1, M1, A, R, h2, y_i)
    find: Stress at the inner edge under the trial load
    say: The inner edge has the greatest stress.
    unit: MPa
  P_safe:
    is: P1 * sigma_allow / abs(s_i)
    ask: the greatest safe value of $P$
    unit: kN
    weight: 2
    example: 84.1178
    mistakes:
      outer edge taken as the critical one: P1 * sigma_allow / abs(winkler_resultant_stress(N1, M1, A, R, h2, y_o))
  N:
    is: curved_bar_force(P_safe, sense)
    find: Direct force under the safe load
  M:
    is: curved_bar_load_moment(N, R)
    find: Bending moment under the safe load
    mistakes:
      arm measured to the inner edge: curved_bar_load_moment(N, R + y_i)
      mean diameter taken as the arm: 2 * right
      load shared between two sides, as in a closed ring: right / 2
  sigma_inner:
    is: winkler_resultant_stress(N, M, A, R, h2, y_i)
    unit: MPa
    example: -225
  sigma_outer:
    is: winkler_resultant_stress(N, M, A, R, h2, y_o)
    find: Stress at the outer edge
    symbol: \sigma_o
    ask: the stress at the outer edge of X–X when $P$ has its greatest safe value
    unit: MPa
    sign: tension positive
    example: 128.571
    plausible: [-500 MPa, 500 MPa]
  y_3:
    is: -(D / 3)
    find: Fibre at one third of the depth inward of the centroid
    symbol: y
    mistakes:
      width and depth swapped: -(b / 3)
      distance measured from the inner edge: -(D / 6)
      fibre taken outward of the centroid: D / 3
  sigma_inner_third:
    is: winkler_resultant_stress(N, M, A, R, h2, y_3)
    find: Stress in that fibre
    symbol: \sigma
    ask: >
      the stress on X–X at one third of the depth inward of the centroid, when $P$ has its greatest safe value
    unit: MPa
    sign: tension positive
    objective: false
    example: -133.333
  sigma_inner_sixth:
    is: winkler_resultant_stress(N, M, A, R, h2, -D / 6)
    unit: MPa
    example: -60
  sigma_outer_sixth:
    is: winkler_resultant_stress(N, M, A, R, h2, D / 6)
    unit: MPa
    example: 50
  sigma_outer_third:
    is: winkler_resultant_stress(N, M, A, R, h2, D / 3)
    unit: MPa
    example: 92.3077
