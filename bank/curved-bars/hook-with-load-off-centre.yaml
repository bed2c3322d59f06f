id: 4L06
title: Small hook, with its load line placed from the centre of curvature
type: A
note: >
  The tutorial places the load line from the inner edge, and prints −60.58 and +62.95 MPa. It takes the moment as
  closing, takes the inner radius as its arm, and has a wrong link radius.
twins: [4A06, 4A08, 4B13, 4B14, 4L03]
gives_away: [4B04]
given:
  B1: {from: 24, to: 36, step: 2, unit: mm, example: 26}
  B2: {from: 11, to: 17, step: 1, unit: mm, example: 13}
  D:  {from: 36, to: 44, step: 2, unit: mm, example: 32}
  R1: {from: 22, to: 30, step: 2, unit: mm, example: 38}
  a:  {from: 16, to: 26, step: 1, unit: mm, example: 32}
  P:  {from: 4, to: 14, step: 0.5, unit: kN, example: 5}
require:
  - 0.65 * R1 <= a <= 0.9 * R1
  - 0.35 * B1 <= B2 <= 0.6 * B1
  - 0.55 * D <= B1 <= D
  - 0.5 * D <= R1 <= 0.75 * D   # a flatter curve makes the link radius sensitive to rounding
  - 50 MPa <= abs(sigma_inner) <= 200 MPa   # elastic
question: >
  The hook of a small hoist lifts {{ P }}. Its horizontal section X–X, through the centre of curvature, is a
  symmetrical trapezium {{ D }} deep, {{ B1 }} wide at the inner edge and {{ B2 }} wide at the outer. The inner edge
  has a radius of {{ R1 }}. The load line passes between the centre of curvature and X–X, at {{ e }} from that centre.
  Use the theory of large initial curvature. For the link radius use $\ln$, and work to six figures.
figure: hook(trapezium(B1, B2, D), R1, P, e=e)
diagram: curved_stress(R1, R2, sigma_inner, sigma_outer)
explanation: >
  Tension is positive, and so is a moment that increases the curvature. The distance $y$ runs from the centroid away
  from the centre of curvature.
steps:
  e:
    is: R1 - a
    unit: mm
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
  a_i:
    is: R1 - e
    find: Load line, from the inner edge
    symbol: a
    mistakes:
      load line put on the wrong side of the centre of curvature: R1 + e
  x:
    is: hook_arm(a_i, y1)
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
    example: 87.6722
    plausible: [-500 MPa, 500 MPa]
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    example: -57.9465
    plausible: [-500 MPa, 500 MPa]
