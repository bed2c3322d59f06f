id: 4C05
title: Greatest stresses in a closed ring, derived
type: C
note: >
  Full curved-bar theory multiplies the moment on the load line by R²/(R² + h²). Accept either in the derivation.
twins: [4A09, 4B07, 4B21, 4B22, 4L07]
written: >
  A closed ring of mean radius $R$ is pulled along a diameter by forces $P$. Derive its bending moments by thin-ring
  theory. Hence, treating it as a bar of large initial curvature, obtain expressions for its greatest tensile and
  compressive stresses, and say where they occur.
rubric:
  - marks: 1.5
    point: >
      By symmetry, at $\theta$ from the load line $N = (P/2)\sin\theta$ and $M = M_2 + (PR/2)(1 - \sin\theta)$.
  - marks: 2
    point: >
      The ends of a quadrant do not rotate, so $\int M\,d\theta = 0$. This gives $M_2 = -0.182PR$ at the sides, and
      $M_1 = PR/\pi$ on the load line.
  - marks: 1.5
    point: >
      With $K = 1 + R^2y/(h^2(R + y))$, $\sigma = PK/(\pi A)$ on the load line, and $P/(2A) - 0.182PK/A$ at the sides.
  - marks: 1
    point: The greatest compression is at the inner edge on the load line.
  - marks: 1
    point: >
      The greatest tension is at the outer edge on the load line or, in a thick ring, at the inner edge of the sides.
model_answer: |
  Take tension as positive, and a moment as positive if it increases the curvature. By symmetry each side section, at 90°
  to the load line, carries a pull $P/2$, no shear, and an unknown moment $M_2$. At an angle $\theta$ from the load line,

  $$N = \frac{P}{2} \sin\theta, \qquad M = M_2 + \frac{PR}{2} (1 - \sin\theta)$$

  By symmetry again, the two ends of a quadrant do not rotate:

  $$\int_0^{\pi/2} \frac{MR}{EI}\,d\theta = 0, \qquad \frac{\pi}{2} M_2 + \frac{PR}{2} \left( \frac{\pi}{2} - 1 \right) = 0$$

  So $M_2 = -PR(1/2 - 1/\pi) = -0.182PR$, and on the load line $M_1 = PR/\pi$. In a curved bar
  $\sigma = N/A + MK/(AR)$, where $K = 1 + R^2y/(h^2(R + y))$. On the load line and at the sides this gives

  $$\sigma_1 = \frac{PK}{\pi A}, \qquad \sigma_2 = \frac{P}{2A} - \frac{0.182PK}{A}$$

  $K$ is negative, and greatest in size, at the inner edge ($y = -y_1$). The greatest compression is therefore at the
  inner edge on the load line, and the greatest tension is normally at the outer edge ($y = y_2$) of the same section:

  $$\sigma_c = \frac{P}{\pi A} \left[ \frac{R^2 y_1}{h^2 (R - y_1)} - 1 \right], \qquad \sigma_t = \frac{P}{\pi A} \left[ 1 + \frac{R^2 y_2}{h^2 (R + y_2)} \right]$$

  In a thick ring, $\sigma_2$ at the inner edge of the sides can be the greater tension, so it must be checked too.
given:
  d: {from: 20, to: 36, step: 1, unit: mm, example: 25}
  R: {from: 60, to: 150, step: 10, unit: mm, example: 100}
  P: {from: 4, to: 20, step: 1, unit: kN, example: 8}
require:
  - 2.5 * d <= R <= 6 * d
  - 60 MPa <= abs(sigma_load_inner) <= 250 MPa   # elastic
question: >
  Such a ring has a mean radius of {{ R }}, is made of solid round bar of {{ d }} diameter, and is pulled by forces of
  {{ P }}.
figure: closed_ring(circle(d), R, P)
diagram: curved_stress(R + y_i, R + y_o, sigma_load_inner, sigma_load_outer)
without:
  - side moment taken as closing
  - direct stress left out
  - direct stress given the wrong sign
  - whole pull put on one side
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  y_i: curved_inner_fibre(d)
  y_o: curved_outer_fibre(d)
  M1:
    is: ring_load_moment(P, R)
    say: There is no direct force here, and the pull increases the curvature.
  M2:
    is: ring_side_moment(P, R)
    say: At 90° to the load line the pull flattens the ring.
  N: ring_side_force(P)
  sigma_load_inner:
    is: winkler_stress(M1, A, R, h2, y_i)
    find: Stress at the inner edge on the load line
    symbol: \sigma_{1i}
    unit: MPa
  sigma_load_outer:
    is: winkler_stress(M1, A, R, h2, y_o)
    find: Stress at the outer edge on the load line
    symbol: \sigma_{1o}
    unit: MPa
  sigma_side_inner:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_i)
    find: Stress at the inner edge at the sides
    symbol: \sigma_{2i}
    unit: MPa
  sigma_side_outer:
    is: winkler_resultant_stress(N, M2, A, R, h2, y_o)
    find: Stress at the outer edge at the sides
    symbol: \sigma_{2o}
    unit: MPa
  sigma_tension_max:
    is: max(sigma_load_outer, sigma_side_inner)
    say: Tension peaks at the outer edge on the load line, and at the inner edge at the sides.
    symbol: \sigma_t
    ask: the greatest tensile stress in the ring
    unit: MPa
    weight: 1.5
    example: 151.592
    mistakes:
      greatest compression given for the tension: abs(sigma_load_inner)
      smaller of the two peaks of tension chosen: min(sigma_load_outer, sigma_side_inner)
  sigma_compression_max:
    is: abs(sigma_load_inner)
    say: The moment is greatest on the load line, and there it compresses the inner edge.
    symbol: \sigma_c
    ask: the magnitude of the greatest compressive stress in the ring
    unit: MPa
    weight: 1.5
    example: 183.047
    mistakes:
      stress at the outer edge given for the inner: abs(sigma_load_outer)
