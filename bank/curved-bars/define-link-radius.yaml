id: 4C06
title: The link radius, and that of a T-section
type: C
gives_away: [4B03]
written: >
  Define the link radius $h$ of a curved bar, and put it in a form that suits calculation. Say what it depends on,
  what it tends to as the bar becomes straight, and how it fixes the neutral axis.
rubric:
  - marks: 2
    point: It is the length given by $h^2 = (R/A)\int y^2\,dA/(R + y)$, with its symbols explained.
  - marks: 1.5
    point: With $r = R + y$, this becomes $h^2 = (R^3/A)\int dA/r - R^2$.
  - marks: 1
    point: It depends on the section and on $R$, but not on the load or the material.
  - marks: 1.5
    point: >
      $Ah^2$ does for a curved bar what $I$ does for a straight one, and $h$ tends to the radius of gyration as $R$
      grows.
  - marks: 1
    point: In pure bending the neutral axis is at $y = -Rh^2/(R^2 + h^2)$.
model_answer: |
  Let a section of area $A$ have its centroid at a radius $R$, and measure $y$ from the centroid away from the centre of
  curvature. The link radius is the length $h$ given by

  $$h^2 = \frac{R}{A} \int \frac{y^2}{R + y}\,dA$$

  Put $r = R + y$. Then $y^2/r = r - 2R + R^2/r$, and $\int r\,dA = AR$, so

  $$h^2 = \frac{R^3}{A} \int \frac{dA}{r} - R^2$$

  It is purely geometric. It depends on the shape and size of the section and on $R$, but not on the load or the material.

  $Ah^2$ does for a curved bar what $I$ does for a straight one. As $R$ grows, $R/(R + y)$ tends to 1, so $Ah^2$ tends to
  $\int y^2\,dA = I$, and $h$ to the radius of gyration.

  In pure bending the stress is proportional to $1 + R^2y/(h^2(R + y))$. This is zero on the neutral axis, which is
  therefore nearer the centre of curvature than the centroid is:

  $$y_n = -\frac{Rh^2}{R^2 + h^2}$$
given:
  b:   {from: 50, to: 90, step: 10, unit: mm, example: 60}
  t_f: {from: 15, to: 25, step: 5, unit: mm, example: 20}
  t_w: {from: 15, to: 25, step: 5, unit: mm, example: 20}
  D:   {from: 70, to: 110, step: 5, unit: mm, example: 80}
  R1:  {from: 35, to: 55, step: 5, unit: mm, example: 50}
require:
  - b <= D
  - 0.45 * D <= R1 <= 0.75 * D   # a flatter curve makes the link radius sensitive to rounding
question: >
  A curved bar in bending has a T-section of overall radial depth {{ D }}. The flange, {{ b }} wide and {{ t_f }}
  thick, is on the inside, and its inner face has a radius of {{ R1 }}. The web is {{ t_w }} thick. Use $\ln$, and
  work to six figures.
figure: curved_bar(t_section(b, D, t_f, t_w), 'R', 'M')
steps:
  R_j:
    is: R1 + t_f
    find: Radius at which the flange meets the web
  R2:
    is: R1 + D
    find: Radius of the outer edge
  A_f:
    is: rectangle_area(b, t_f)
    find: Area of the flange
  A_w:
    is: rectangle_area(t_w, D - t_f)
    find: Area of the web
  A:
    is: A_f + A_w
    find: Area of the section
  R:
    is: (A_f * (R1 + R_j) + A_w * (R_j + R2)) / (2 * A)
    find: Radius of the centroidal line
    mistakes:
      centroid put at mid-depth: R1 + D / 2
  integral:
    is: rectangle_radial_integral(b, R1, R_j) + rectangle_radial_integral(t_w, R_j, R2)
    find: Integral of $dA/r$ over the flange and the web
    symbol: \int \frac{dA}{r}
  h2:
    is: link_radius_squared(R, A, integral)
    say: This is a small difference of large numbers, so keep extra figures in them.
    ask: the square of the link radius
    unit: mm**2
    weight: 2
    example: 548.079
  y_neutral:
    is: winkler_neutral_axis(R, h2)
    symbol: y_n
    ask: the position of the neutral axis in pure bending, measured from the centroid
    unit: mm
    sign: outward positive
    example: -6.31056
