id: 4C02
title: Bending stress for small and for large initial curvature
type: C
written: >
  A curved bar, whose centroidal line has radius $R$, carries a pure moment $M$ that increases its curvature. Derive
  expressions for the stresses in its extreme fibres when the initial curvature is (i) small and (ii) large.
rubric:
  - marks: 1
    point: >
      A fibre at $y$ goes from length $(R + y)\theta$ to $(R' + y)\theta'$, where $R'$ is the final radius.
  - marks: 1.5
    point: >
      Small curvature: with $R\theta = R'\theta'$ and $R + y \approx R$, $\sigma = Ey(1/R' - 1/R) = My/I$.
  - marks: 1.5
    point: >
      Large curvature: $\varepsilon = \varepsilon_0 + (1 + \varepsilon_0)(1/R' - 1/R)\,y/(1 + y/R)$, where
      $\varepsilon_0$ is the strain at the centroid.
  - marks: 2
    point: >
      With $Ah^2 = R\int y^2\,dA/(R + y)$, zero force and a moment $M$ give $\varepsilon_0 = M/(EAR)$ and
      $(1 + \varepsilon_0)(1/R' - 1/R) = M/(EAh^2)$.
  - marks: 1
    point: >
      $\sigma = (M/AR)[1 + R^2y/(h^2(R + y))]$, with $y = -y_1$ at the inner edge and $y = y_2$ at the outer.
model_answer: |
  Measure $y$ from the centroid, away from the centre of curvature, and take tension as positive. An element of angle
  $\theta$ bends to a radius $R'$ and an angle $\theta'$. Plane sections stay plane, so a fibre's strain is

  $$\varepsilon = \frac{(R' + y)\theta'}{(R + y)\theta} - 1$$

  (i) For small curvature, the centre line keeps its length, so $R'\theta' = R\theta$, and $y$ is negligible beside $R$:

  $$\sigma = \frac{ERy}{R + y} \left( \frac{1}{R'} - \frac{1}{R} \right) \approx Ey \left( \frac{1}{R'} - \frac{1}{R} \right)$$

  Then $M = \int \sigma y\,dA = EI(1/R' - 1/R)$, so $\sigma = My/I$. The extreme fibres, $y_1$ inward and $y_2$ outward
  of the centroid, carry $-My_1/I$ and $My_2/I$.

  (ii) For large curvature, let the centre line have a strain $\varepsilon_0$, so that
  $R'\theta' = (1 + \varepsilon_0)R\theta$. Writing $c = (1 + \varepsilon_0)(1/R' - 1/R)$,

  $$\sigma = E \left( \varepsilon_0 + \frac{cRy}{R + y} \right)$$

  Define the link radius $h$ by $Ah^2 = R\int y^2\,dA/(R + y)$. Since $\int y\,dA = 0$, it follows that
  $R\int y\,dA/(R + y) = -Ah^2/R$. The section carries no force and a moment $M$:

  $$\int \sigma\,dA = EA \left( \varepsilon_0 - \frac{ch^2}{R} \right) = 0, \qquad \int \sigma y\,dA = EcAh^2 = M$$

  So $c = M/(EAh^2)$ and $\varepsilon_0 = M/(EAR)$, and at the inner and outer edges

  $$\sigma_i = \frac{M}{AR} \left[ 1 - \frac{R^2 y_1}{h^2 (R - y_1)} \right], \qquad \sigma_o = \frac{M}{AR} \left[ 1 + \frac{R^2 y_2}{h^2 (R + y_2)} \right]$$
given:
  b: {from: 20, to: 50, step: 5, unit: mm, example: 30}
  D: {from: 30, to: 70, step: 5, unit: mm, example: 50}
  R: {from: 35, to: 95, step: 5, unit: mm, example: 60}
  M: {from: 200, to: 2000, step: 100, unit: N*m, example: 1000}
require:
  - 0.4 * D <= b <= 0.85 * D
  - 0.9 * D <= R <= 1.4 * D   # a flatter curve makes the link radius sensitive to rounding
  - 40 MPa <= abs(sigma_inner) <= 220 MPa   # elastic
question: >
  A bar of rectangular section, {{ b }} wide and {{ D }} in radial depth, has a centre line of radius {{ R }}. A pure
  bending moment of {{ M }} increases its curvature. For the link radius use $\ln$, and work to six figures.
figure: curved_bar(rectangle(b, D), R, M, 'closing')
diagram: curved_stress(R - D / 2, R + D / 2, sigma_inner, winkler_stress(M, A, R, h2, D / 2))
steps:
  y_i:
    is: curved_inner_fibre(D)
    mistakes:
      width and depth swapped: curved_inner_fibre(b)
  I: rectangle_second_moment(b, D)
  sigma_small:
    is: small_curvature_moment_stress(M, y_i, I)
    ask: the stress at the inner edge by the theory of small initial curvature
    unit: MPa
    sign: tension positive
    example: -80
  A: rectangle_area(b, D)
  h2:
    is: rectangle_link_radius_squared(R, D)
    say: This is a small difference of large numbers, so keep extra figures in them.
    mistakes:
      width and depth swapped: rectangle_link_radius_squared(R, b)
  sigma_inner:
    is: winkler_stress(M, A, R, h2, y_i)
    symbol: \sigma_{\mathrm{large}}
    ask: the stress at the inner edge by the theory of large initial curvature
    unit: MPa
    sign: tension positive
    weight: 2
    example: -111.434
