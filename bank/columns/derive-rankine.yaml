id: 2C03
title: Obtain Rankine's formula
type: C
twins: [2A12, 2B15]
given:
  D:         {from: 80, to: 160, step: 5, unit: mm, example: 100}
  l:         {from: 1.5, to: 4, step: 0.25, unit: m, example: 2}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 550}
  rankine_a: {value: 1/1600, symbol: a}
require:
  - 40 <= l / k <= 140
written: >
  Obtain Rankine's formula for the crippling load of a column. Show that it suits both short and long columns, and say
  how its constant is found.
rubric:
  - {marks: 2, point: 'Takes $1/P = 1/P_c + 1/P_E$, with $P_c = \sigma_c A$ and $P_E = \pi^2 EI/l_e^2$.'}
  - {marks: 1.5, point: '$P$ tends to $P_c$ for a short column, and to $P_E$ for a long one.'}
  - {marks: 2.5, point: 'With $I = Ak^2$, reaches $P = \sigma_c A/(1 + a(l_e/k)^2)$.'}
  - {marks: 1, point: 'In theory $a = \sigma_c/(\pi^2 E)$; in practice it is fitted to tests.'}
model_answer: |
  A very short column crushes at $P_c = \sigma_c A$, and a very long one buckles at $P_E = \pi^2 EI/l_e^2$. Rankine joins the two:

  $$\frac{1}{P} = \frac{1}{P_c} + \frac{1}{P_E}$$

  For a short column $P_E$ is very large, so $P$ tends to $P_c$. For a long one $P_E$ is small and its term dominates, so $P$ tends to $P_E$. Solving for $P$, with $I = Ak^2$,

  $$P = \frac{P_c}{1 + P_c/P_E} = \frac{\sigma_c A}{1 + a(l_e/k)^2}, \qquad a = \frac{\sigma_c}{\pi^2 E}$$

  In practice $a$ is fitted to tests, which takes in the imperfections of real columns. Usual values are 1/7500 for mild steel and 1/1600 for cast iron.
question: >
  A solid cast-iron column, {{ D }} in diameter and {{ l }} long, is pinned at both ends. Its crushing stress is
  {{ sigma_c }}, and Rankine's constant is {{ rankine_a }}.
steps:
  A: circle_area(D)
  k: circle_radius_of_gyration(D)
  P_R: {is: 'rankine_load(sigma_c, A, rankine_a, l, k)', ask: its crippling load, unit: kN, weight: 3, example: 863.938}
