id: 4A06
title: Edge stresses in a crane hook
type: A
note: The tutorial prints +83.71 and −43.17 MPa, from a roughly worked link radius.
twins: [4A08, 4B13, 4B14, 4L03, 4L06]
gives_away: [4B04]
given:
  B1: {from: 65, to: 95, step: 5, unit: mm, example: 135}
  B2: {from: 25, to: 45, step: 5, unit: mm, example: 45}
  D:  {from: 80, to: 95, step: 5, unit: mm, example: 180}
  R1: {from: 50, to: 60, step: 5, unit: mm, example: 105}
  P:  {from: 40, to: 100, step: 5, unit: kN, example: 150}
require:
  - 0.35 * B1 <= B2 <= 0.5 * B1
  - 0.55 * D <= B1 <= D
  - 0.6 * D <= R1 <= 0.7 * D   # a flatter curve makes the link radius sensitive to rounding
  - R1 + curved_trapezium_centroid(B1, B2, D) < 100 mm   # above this, four figures of R are too coarse
  - 50 MPa <= abs(sigma_inner) <= 200 MPa   # elastic
question: >
  A crane hook lifts {{ P }}. Its horizontal section X–X, through the centre of curvature, is a symmetrical trapezium
  {{ D }} deep, {{ B1 }} wide at the inner edge and {{ B2 }} wide at the outer. The inner edge has a radius of
  {{ R1 }}. The load line passes through the centre of curvature. Use the theory of large initial curvature. For the
  link radius use $\ln$, and work to six figures.
figure: hook(trapezium(B1, B2, D), R1, P)
diagram: curved_stress(R1, R2, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  A: curved_trapezium_area(B1, B2, D)
  y1: curved_trapezium_centroid(B1, B2, D)
  R:
    is: R1 + y1
    find: Radius of the centroidal line
  R2:
    is: R1 + D
    find: Radius of the outer edge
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
      distances to the two edges exchanged: y1 - D
  y_o:
    is: D - y1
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
    example: 82.3955
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: -42.4987
    plausible: [-500 MPa, 500 MPa]
