id: 2C04
title: Johnson's straight line and parabola
type: C
given:
  A:           {from: 2000, to: 8000, step: 250, unit: mm**2, example: 4000}
  slenderness: {from: 40, to: 100, step: 5, symbol: \lambda, example: 60}
  sigma_c:     {from: 280, to: 330, step: 10, unit: MPa, example: 320}
  n:           {from: 1.3, to: 1.6, step: 0.05, unit: MPa, example: 1.55}
  r:           {from: 0.010, to: 0.014, step: 0.001, unit: MPa, example: 0.013}
require:   # each curve nearly touches Euler's, for steel
  - abs(n / (2 * sigma_c / (3 * pi * sqrt(600 GPa / sigma_c))) - 1) <= 0.05
  - abs(r / (sigma_c**2 / (4 * pi**2 * 200 GPa)) - 1) <= 0.06
written: >
  State Johnson's straight-line and parabolic formulas for the crippling load of a column. Explain their constants, and
  say for which columns they are used.
rubric:
  - {marks: 2, point: 'The straight line: $P = A(\sigma_c - n\,l_e/k)$.'}
  - {marks: 2, point: 'The parabola: $P = A(\sigma_c - r(l_e/k)^2)$.'}
  - {marks: 1.5, point: '$n$ and $r$ are constants of the material; $r = \sigma_c^2/(4\pi^2 E)$ makes the parabola touch Euler''s curve at $\sigma_c/2$.'}
  - {marks: 1.5, point: 'Both are empirical, suit short and medium columns, and give way to Euler''s formula for long ones.'}
model_answer: |
  Both formulas are empirical. They reduce the crushing stress $\sigma_c$ by a term that grows with the slenderness ratio $\lambda = l_e/k$:

  $$P = A(\sigma_c - n\lambda), \qquad P = A(\sigma_c - r\lambda^2)$$

  The constants $n$ and $r$ are stresses that depend on the material. They are fitted to tests, or chosen so that the curve touches Euler's. The parabola touches it at a mean stress of $\sigma_c/2$ when

  $$r = \frac{\sigma_c^2}{4\pi^2 E}, \qquad \lambda = \pi\sqrt{\frac{2E}{\sigma_c}}$$

  They are used for short and medium columns, which Euler's formula overrates. Beyond the point of contact, Euler's formula takes over.
question: >
  A steel column has an area of {{ A }}, a slenderness ratio of {{ slenderness }} and a crushing stress of {{ sigma_c }}.
  The constant that multiplies the slenderness term is $n = {{ n }}$ in the straight line, and $r = {{ r }}$ in the
  parabola.
steps:
  P_line:
    is: johnson_line_load(A, sigma_c, n, slenderness)
    ask: its crippling load by the straight line
    unit: kN
    weight: 1.5
    example: 908
  P_parabola:
    is: johnson_parabola_load(A, sigma_c, r, slenderness)
    ask: its crippling load by the parabola
    unit: kN
    weight: 1.5
    example: 1092.8
