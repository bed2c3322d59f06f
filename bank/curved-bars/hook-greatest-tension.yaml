id: 4B14
title: Greatest tension in a crane hook
type: B
note: >
  None of the tutorial's options fits its data, which give 114.0 MPa in compression and 205.3 MPa in tension.
twins: [4A06, 4A08, 4B13, 4L03, 4L06]
gives_away: [4B04]
given:
  B1: {from: 40, to: 65, step: 5, unit: mm, example: 60}
  B2: {from: 20, to: 35, step: 5, unit: mm, example: 30}
  D:  {from: 60, to: 90, step: 5, unit: mm, example: 50}
  R1: {from: 35, to: 60, step: 5, unit: mm, example: 40}
  P:  {from: 15, to: 60, step: 5, unit: kN, example: 45}
require:
  - 0.35 * B1 <= B2 <= 0.6 * B1
  - 0.55 * D <= B1 <= D
  - 0.5 * D <= R1 <= 0.75 * D   # a flatter curve makes the link radius sensitive to rounding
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
    find: Stress at the inner edge
    symbol: \sigma_i
    unit: MPa
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    find: Stress at the outer edge
    symbol: \sigma_o
    unit: MPa
  sigma_tension_max:
    is: max(sigma_inner, sigma_outer)
    symbol: \sigma_t
    ask: the greatest tensile stress on section X–X
    unit: MPa
    example: 205.262
    plausible: [0 MPa, 500 MPa]
