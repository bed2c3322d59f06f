id: 4C03
title: Link radius of a triangle and of a trapezium
type: C
written: >
  Derive an expression for the square of the link radius $h$ of a curved bar whose section is (i) a triangle of depth
  $D$, whose base $B$ is the inner edge, and (ii) a trapezium of depth $D$, with width $B_1$ at the inner edge and
  $B_2$ at the outer. The edges have radii $R_1$ and $R_2$.
rubric:
  - marks: 1
    point: $h^2 = (R^3/A)\int dA/r - R^2$, with $r$ from $R_1$ to $R_2 = R_1 + D$.
  - marks: 1
    point: 'Triangle: the width is $B(R_2 - r)/D$, with $A = BD/2$ and $R = R_1 + D/3$.'
  - marks: 1.5
    point: Integrating gives $h^2 = (R^3/A)(B/D)[R_2\ln(R_2/R_1) - D] - R^2$.
  - marks: 1.5
    point: >
      Trapezium: the width is $B_2 + (B_1 - B_2)(R_2 - r)/D$, with $A = D(B_1 + B_2)/2$ and
      $R = R_1 + D(B_1 + 2B_2)/(3(B_1 + B_2))$.
  - marks: 2
    point: >
      Integrating gives $\int dA/r = [B_2 + (B_1 - B_2)R_2/D]\ln(R_2/R_1) - (B_1 - B_2)$, and hence $h^2$.
model_answer: |
  Let $R$ be the radius of the centroidal line, and $r = R + y$ that of a strip of width $b$, so that $dA = b\,dr$. Then

  $$h^2 = \frac{R}{A} \int \frac{(r - R)^2}{r}\,dA = \frac{R^3}{A} \int \frac{dA}{r} - R^2$$

  (i) For the triangle, $b = B(R_2 - r)/D$, $A = BD/2$ and $R = R_1 + D/3$. So

  $$\int \frac{dA}{r} = \frac{B}{D} \int_{R_1}^{R_2} \left( \frac{R_2}{r} - 1 \right) dr = \frac{B}{D} \left[ R_2 \ln \frac{R_2}{R_1} - D \right]$$

  $$h^2 = \frac{2R^3}{D^2} \left[ R_2 \ln \frac{R_2}{R_1} - D \right] - R^2$$

  (ii) For the trapezium, $b = B_2 + (B_1 - B_2)(R_2 - r)/D$: a rectangle of width $B_2$, and a triangle of base
  $B_1 - B_2$. Its area is $A = D(B_1 + B_2)/2$, and $R = R_1 + D(B_1 + 2B_2)/(3(B_1 + B_2))$. The rectangle gives
  $B_2 \ln(R_2/R_1)$, and adding the triangle's integral,

  $$h^2 = \frac{R^3}{A} \left\{ \left[ B_2 + \frac{(B_1 - B_2) R_2}{D} \right] \ln \frac{R_2}{R_1} - (B_1 - B_2) \right\} - R^2$$

  As a check, $B_2 = 0$ gives the triangle, and $B_2 = B_1$ gives the rectangle's $(R^3/D)\ln(R_2/R_1) - R^2$.
given:
  B1: {from: 40, to: 70, step: 5, unit: mm, example: 60}
  B2: {from: 20, to: 40, step: 5, unit: mm, example: 30}
  D:  {from: 60, to: 90, step: 2, unit: mm, example: 80}
  R1: {from: 30, to: 50, step: 2, unit: mm, example: 40}
require:
  - 0.45 * B1 <= B2 <= 0.7 * B1
  - 0.5 * D <= B1 <= D
  - 0.4 * D <= R1 <= 0.55 * D   # a flatter curve makes the link radius sensitive to rounding
question: >
  A curved bar in bending has a symmetrical trapezoidal section {{ D }} deep, {{ B1 }} wide at the inner edge and
  {{ B2 }} wide at the outer. The inner edge has a radius of {{ R1 }}. Use $\ln$, and work to six figures.
figure: curved_bar(trapezium(B1, B2, D), 'R', 'M')
without:
  - bar treated as straight
steps:
  A: curved_trapezium_area(B1, B2, D)
  y1: curved_trapezium_centroid(B1, B2, D)
  R:
    is: R1 + y1
    find: Radius of the centroidal line
    ask: the radius $R$ of the centroidal line
    unit: mm
    example: 75.5556
  R2:
    is: R1 + D
    find: Radius of the outer edge
  integral:
    is: trapezium_radial_integral(B1, B2, R1, R2)
    symbol: \int \frac{dA}{r}
  h2:
    is: link_radius_squared(R, A, integral)
    say: This is a small difference of large numbers, so keep extra figures in them.
    ask: the square of the link radius
    unit: mm**2
    weight: 2
    example: 568.966
