id: 2C02
title: Slenderness ratio, and the limit of Euler's formula
type: C
twins: [2A11]
gives_away: [2B11]
given:
  D:       {from: 40, to: 120, step: 5, unit: mm, example: 60}
  sigma_c: {from: 250, to: 360, step: 10, unit: MPa, example: 320}
  E:       {one_of: [200, 205, 210], unit: GPa, example: 200}
written: Define the slenderness ratio of a column, and show how it limits the use of Euler's formula.
rubric:
  - {marks: 2, point: 'It is $l_e/k$, the effective length over the least radius of gyration $k = \sqrt{I_{\min}/A}$.'}
  - {marks: 1.5, point: 'With $I = Ak^2$, Euler''s stress is $\pi^2 E/(l_e/k)^2$.'}
  - {marks: 1, point: 'This grows without bound as the slenderness falls, but holds only while the material is elastic.'}
  - {marks: 1.5, point: 'So $l_e/k \ge \pi\sqrt{E/\sigma_c}$, which is about 80 for mild steel.'}
  - {marks: 1, point: 'Stockier columns fail below Euler''s load, and need Rankine''s or Johnson''s formula.'}
model_answer: |
  The slenderness ratio is the effective length over the least radius of gyration: $l_e/k$, where $k = \sqrt{I_{\min}/A}$. Putting $I = Ak^2$ in Euler's formula gives the mean stress at buckling:

  $$\sigma_E = \frac{P_E}{A} = \frac{\pi^2 E}{(l_e/k)^2}$$

  This grows without bound as the slenderness falls. But the theory assumes Hooke's law, so it holds only up to the limit of proportionality, taken here as the crushing stress $\sigma_c$:

  $$\frac{l_e}{k} \ge \pi\sqrt{\frac{E}{\sigma_c}}$$

  For mild steel that is about 80. A stockier column yields before it reaches Euler's load, and is designed by Rankine's or Johnson's formula.
question: >
  A solid round strut of {{ D }} diameter is pinned at both ends. Its Young's modulus is {{ E }}, and it is elastic up
  to a crushing stress of {{ sigma_c }}.
steps:
  limit:
    is: euler_limit(E, sigma_c)
    symbol: \lambda
    ask: the least slenderness ratio at which Euler's formula holds
    weight: 2
    example: 78.5398
  k: circle_radius_of_gyration(D)
  l_min: {is: limit * k, ask: the least length for which it holds, unit: m, example: 1.1781}
