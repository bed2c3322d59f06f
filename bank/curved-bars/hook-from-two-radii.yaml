id: 4A08
title: Edge stresses in a crane hook, from its two radii
type: A
note: The tutorial gives the depth, and also asks for a sketch of the stress, which is in the solution here.
twins: [4A06, 4B13, 4B14, 4L03, 4L06]
gives_away: [4B04]
given:
  B1: {from: 40, to: 65, step: 5, unit: mm, example: 60}
  B2: {from: 20, to: 35, step: 5, unit: mm, example: 30}
  D:  {from: 60, to: 90, step: 5, unit: mm, example: 60}
  R1: {from: 35, to: 60, step: 5, unit: mm, example: 40}
  P:  {from: 15, to: 60, step: 5, unit: kN, example: 30}
require:
  - 0.35 * B1 <= B2 <= 0.6 * B1
  - 0.55 * D <= B1 <= D
  - 0.5 * D <= R1 <= 0.75 * D   # a flatter curve makes the link radius sensitive to rounding
  - 50 MPa <= abs(sigma_inner) <= 200 MPa   # elastic
question: >
  At the horizontal section X–X of a crane hook, the inner and outer edges have radii of {{ R1 }} and {{ R2 }} about
  one centre of curvature. The section is a symmetrical trapezium, {{ B1 }} wide at the inner edge and {{ B2 }} wide
  at the outer. A load of {{ P }} hangs on a line through that centre. Use the theory of large initial curvature. For
  the link radius use $\ln$, and work to six figures.
figure: hook(trapezium(B1, B2, label(D, 'D')), R1, P)
diagram: curved_stress(R1, R2, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature. Across the section the stress follows a hyperbola, which is zero at the centroid since
  the load line passes through the centre of curvature.
steps:
  R2:
    is: R1 + D
    unit: mm
  D_r:
    is: R2 - R1
    find: Depth of the section
    symbol: D
  A: curved_trapezium_area(B1, B2, D_r)
  y1: curved_trapezium_centroid(B1, B2, D_r)
  R:
    is: R1 + y1
    find: Radius of the centroidal line
  integral:
    is: trapezium_radial_integral(B1, B2, R1, R2)
    symbol: \int \frac{dA}{r}
  h2:
    is: link_radius_squared(R, A, integral)
    say: This is a small difference of large numbers, so keep extra figures in them.
  y_i:
    is: -y1
    find: Inner edge, from the centroid
    mistakes:
      distances to the two edges exchanged: y1 - D_r
  y_o:
    is: D_r - y1
    find: Outer edge, from the centroid
    mistakes:
      distances to the two edges exchanged: y1
  M:
    is: curved_bar_load_moment(P, R)
    say: The load pulls on the section with an arm $R$, and opens the hook.
    mistakes:
      arm measured to the inner edge: curved_bar_load_moment(P, R1)
      arm measured to the outer edge: curved_bar_load_moment(P, R2)
  sigma_inner:
    is: winkler_resultant_stress(P, M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the resultant stress at the inner edge of section X–X
    unit: MPa
    sign: tension positive
    example: 107.018
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: -53.5092
    plausible: [-500 MPa, 500 MPa]
