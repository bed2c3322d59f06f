id: 5C04
title: Deflection of an open-coiled spring
type: C
twins: [5A10, 5B20]
gives_away: [5C02]
note: The tutorial's list of formulas lacks the 2 in the term 2 sin²α/E.
written: >
  An open-coiled helical spring has $n$ coils of mean radius $R$ and helix angle $\alpha$, in round wire of diameter $d$. One
  end is free to turn. Derive an expression for its deflection under an axial load $W$, neglecting the strain from direct
  forces, and show what it becomes for a close-coiled spring.
rubric:
  - {marks: 2, point: 'The moment $WR$ resolves into a torque $T = WR\cos\alpha$ and a bending moment $M = WR\sin\alpha$.'}
  - {marks: 1, point: 'The length of the wire is $l = 2\pi Rn\sec\alpha$.'}
  - {marks: 2, point: 'Work equals strain energy: $W\delta/2 = T^2l/(2GJ) + M^2l/(2EI)$, with $J = 2I = \pi d^4/32$.'}
  - {marks: 1.5, point: 'So $\delta = (64WR^3n\sec\alpha/d^4)(\cos^2\alpha/G + 2\sin^2\alpha/E)$.'}
  - {marks: 0.5, point: 'With $\alpha = 0$ this is $64WR^3n/(Gd^4)$.'}
model_answer: |
  The load has a moment $WR$ at every section. The wire slopes at $\alpha$, so this resolves into a torque $T = WR\cos\alpha$ about the wire's axis and a bending moment $M = WR\sin\alpha$. Unrolled, each coil is the hypotenuse of a triangle with base $2\pi R$, so the wire's length is $l = 2\pi Rn\sec\alpha$.

  The free end takes no torque, so only the load does work. That work is stored in torsion and bending:

  $$\frac{W\delta}{2} = \frac{T^2l}{2GJ} + \frac{M^2l}{2EI}$$

  Put in $T$, $M$ and $l$, with $J = \pi d^4/32$ and $I = \pi d^4/64$:

  $$\delta = \frac{64WR^3n\sec\alpha}{d^4}\left(\frac{\cos^2\alpha}{G} + \frac{2\sin^2\alpha}{E}\right)$$

  For a close-coiled spring $\alpha$ tends to zero, which leaves $\delta = 64WR^3n/(Gd^4)$.
given:
  n:     {from: 6, to: 14, step: 1, example: 10}
  R:     {from: 35, to: 75, step: 5, unit: mm, example: 50}
  alpha: {from: 20, to: 30, step: 2, unit: degree, example: 25}
  d:     {from: 7, to: 12, step: 1, unit: mm, example: 10}
  W:     {from: 150, to: 500, step: 25, unit: N, example: 250}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 200}
  G:     {from: 78, to: 82, step: 2, unit: GPa, example: 80}
require:
  - 4 * d <= R <= 6.5 * d
  - 60 MPa <= close_coil_stress(W, R, d) <= 300 MPa
question: >
  Hence consider such a spring with {{ n }} coils of mean radius {{ R }} and helix angle {{ alpha }}, in wire of {{ d }}
  diameter, under an axial pull of {{ W }}. Take $E = {{ E }}$ and $G = {{ G }}$.
figure: helical_spring(coil(d, n=n, R=R, alpha=alpha), load=W)
steps:
  deflection:
    is: open_coil_deflection(W, R, n, d, alpha, E, G)
    symbol: \delta
    ask: the axial deflection
    unit: mm
    weight: 3
    example: 26.5991
