id: 4C04
title: How to find the greatest stresses in a crane hook
type: C
twins: [4A06, 4A08, 4B05, 4B13, 4B14, 4L03, 4L06]
note: The tutorial's formula sheet has +x/R, which is the wrong sign for a moment that opens the hook.
written: >
  Explain how to find the greatest tensile and the greatest compressive stress in a crane hook that lifts a load $P$.
  Say where each occurs, and give the expressions that you would use.
rubric:
  - marks: 1.5
    point: >
      Takes the horizontal section through the centre of curvature, where the arm is greatest, and finds $A$, $y_1$,
      $y_2$, $R$ and $h^2$.
  - marks: 1.5
    point: >
      The section carries a direct tension $P$ and an opening moment $M = -Px$, with $x$ from the load line to the
      centroid.
  - marks: 1
    point: 'Adds the direct and bending stresses: $\sigma = P/A + (M/AR)[1 + R^2y/(h^2(R + y))]$.'
  - marks: 1.5
    point: 'The greatest tension is at the inner edge: $(P/A)\{1 - (x/R)[1 - R^2y_1/(h^2(R - y_1))]\}$.'
  - marks: 1.5
    point: >
      The greatest compression is at the outer edge: $(P/A)\{1 - (x/R)[1 + R^2y_2/(h^2(R + y_2))]\}$, which is
      negative.
model_answer: |
  The critical section is the horizontal one through the centre of curvature, since it is farthest from the load line.
  Find its area $A$, the distances $y_1$ and $y_2$ from its centroid to the inner and outer edges, the radius $R$ of the
  centroidal line, and the link radius from $h^2 = (R^3/A)\int dA/r - R^2$.

  Let $x$ be the distance from the load line to the centroid. The section carries a direct tension $P$, and a moment that
  opens the hook. With a closing moment positive, this is $M = -Px$. With tension positive and $y$ measured outward,

  $$\sigma = \frac{P}{A} - \frac{Px}{AR} \left[ 1 + \frac{R^2 y}{h^2 (R + y)} \right]$$

  At the inner edge, $y = -y_1$. Both stresses are tensile, and give the greatest tension:

  $$\sigma_i = \frac{P}{A} \left\{ 1 - \frac{x}{R} \left[ 1 - \frac{R^2 y_1}{h^2 (R - y_1)} \right] \right\}$$

  At the outer edge, $y = y_2$. Bending outweighs the direct stress, and gives the greatest compression:

  $$\sigma_o = \frac{P}{A} \left\{ 1 - \frac{x}{R} \left[ 1 + \frac{R^2 y_2}{h^2 (R + y_2)} \right] \right\}$$

  If the load line passes through the centre of curvature, then $x = R$ and the stress is zero at the centroid.
given:
  d:  {from: 40, to: 80, step: 2, unit: mm, example: 60}
  R1: {from: 30, to: 75, step: 5, unit: mm, example: 45}
  P:  {from: 10, to: 50, step: 2.5, unit: kN, example: 25}
require:
  - 0.6 * d <= R1 <= 1.1 * d
  - 50 MPa <= abs(sigma_inner) <= 200 MPa   # elastic
question: >
  A hook of solid round bar of {{ d }} diameter lifts {{ P }}. At the horizontal section X–X its inner edge has a
  radius of {{ R1 }}, and the load line passes through the centre of curvature. Use the theory of large initial
  curvature.
figure: hook(circle(d), R1, P)
diagram: curved_stress(R + y_i, R + y_o, sigma_inner, sigma_outer)
steps:
  R:
    is: R1 + d / 2
    find: Radius of the centroidal line
    mistakes:
      inner radius taken as R: R1
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M:
    is: curved_bar_load_moment(P, R)
    say: The load pulls on the section with an arm $R$, and opens the hook.
    mistakes:
      arm measured to the inner edge: curved_bar_load_moment(P, R1)
  sigma_inner:
    is: winkler_resultant_stress(P, M, A, R, h2, y_i)
    symbol: \sigma_i
    ask: the resultant stress at the inner edge of section X–X
    unit: MPa
    sign: tension positive
    weight: 1.5
    example: 135.32
  sigma_outer:
    is: winkler_resultant_stress(P, M, A, R, h2, y_o)
    symbol: \sigma_o
    ask: the resultant stress at the outer edge of section X–X
    unit: MPa
    sign: tension positive
    weight: 1.5
    example: -57.9941
