id: 4L03
title: Crane hook whose load line misses the centre of curvature
type: A
note: >
  The tutorial prints −37.56 and +33.18 MPa. It takes the moment as closing, measures its arm to the inner edge, and
  has a wrong link radius.
twins: [4A06, 4A08, 4B13, 4B14, 4L06]
gives_away: [4B04]
given:
  B1: {from: 45, to: 60, step: 5, unit: mm, example: 50}
  B2: {from: 20, to: 30, step: 5, unit: mm, example: 25}
  D:  {from: 60, to: 80, step: 5, unit: mm, example: 50}
  R1: {from: 40, to: 55, step: 5, unit: mm, example: 50}
  a:  {from: 28, to: 46, step: 2, unit: mm, example: 38}
  P:  {from: 15, to: 45, step: 2.5, unit: kN, example: 9.8}
require:
  - 0.6 * R1 <= a <= 0.9 * R1
  - 0.35 * B1 <= B2 <= 0.6 * B1
  - 0.55 * D <= B1 <= D
  - 0.5 * D <= R1 <= 0.75 * D   # a flatter curve makes the link radius sensitive to rounding
  - 50 MPa <= abs(sigma_inner) <= 200 MPa   # elastic
question: >
  A crane hook lifts {{ P }}. Its horizontal section X–X, through the centre of curvature, is a symmetrical trapezium
  {{ D }} deep, {{ B1 }} wide at the inner edge and {{ B2 }} wide at the outer. The inner edge has a radius of
  {{ R1 }}. The load line crosses the opening of the hook at {{ a }} from the inner edge of X–X. Use the theory of
  large initial curvature. For the link radius use $\ln$, and work to six figures.
figure: hook(trapezium(B1, B2, D), R1, P, a)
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
  x:
    is: hook_arm(a, y1)
    mistakes:
      load line taken through the centre of curvature: R
      arm measured to the outer edge: right + y_o
  M:
    is: curved_bar_load_moment(P, x)
    say: The load pulls on the section, and opens the hook.
  sigma_inner:
    is: winkler_resultant_stress(P, M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the resultant stress at the inner edge of section X–X
    unit: MPa
    sign: tension positive
    example: 49.9532
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: -29.8095
    plausible: [-500 MPa, 500 MPa]
