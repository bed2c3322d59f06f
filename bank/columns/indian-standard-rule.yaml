id: 2C05
title: The Indian Standard rule for a steel column
type: C
note: This is the rule of an early edition of IS 800, since replaced.
given:
  slenderness: {from: 50, to: 120, step: 5, symbol: \lambda, example: 100}
  sigma_y:     {one_of: [230, 240, 250, 260], unit: MPa, example: 250}
  m:           {value: 1.68}
  E:           {one_of: [200, 205, 210], unit: GPa, example: 200}
  A:           {from: 3000, to: 9000, step: 500, unit: mm**2, example: 5000}
written: >
  Describe the Indian Standard (secant) rule for the permissible axial stress in a steel column. Give its formula for
  each range of slenderness, and say how it is solved.
rubric:
  - {marks: 1, point: 'The 0.20 is a built-in $ey_c/k^2$, which allows for crookedness and for a load that is off the axis.'}
  - {marks: 2.5, point: 'Up to $l_e/k = 160$: $s = (\sigma_y/m)/(1 + 0.20\sec((l_e/k)\sqrt{ms/(4E)}))$.'}
  - {marks: 1.5, point: 'Above 160, $s$ is multiplied by $1.2 - l_e/(800k)$.'}
  - {marks: 1, point: '$\sigma_y$ is the yield stress, and $m$ the factor of safety.'}
  - {marks: 1, point: '$s$ is on both sides, so it is found by trial or from a table. The safe load is $sA$.'}
model_answer: |
  No real column is straight or loaded exactly on its axis. The rule allows for this by using the secant formula with an eccentricity ratio $ey_c/k^2$ of 0.20, and by asking that $m$ times the working load should just cause yield. For $\lambda = l_e/k$ up to 160, the permissible stress is

  $$s = \frac{\sigma_y/m}{1 + 0.20\sec\left(\lambda\sqrt{ms/(4E)}\right)}$$

  Here $\sigma_y$ is the yield stress and $m$ the factor of safety, usually 1.68. Above 160, the stress so found is multiplied by $1.2 - \lambda/800$.

  Since $s$ is on both sides, it is found by trial, or read from a table. The safe load is $s$ times the area.
question: >
  A column has an area of {{ A }} and a slenderness ratio of {{ slenderness }}. Its yield stress is {{ sigma_y }} and
  its Young's modulus is {{ E }}. Use this rule, with its eccentricity ratio of 0.20 and a factor of safety of {{ m }}.
steps:
  s:
    solve: s == indian_standard_rule(s, sigma_y, m, E, slenderness)
    between: [1 MPa, 0.9999 * pi**2 * E / (m * slenderness**2)]
    say: The angle is in radians.
    ask: the permissible axial stress
    unit: MPa
    weight: 2
    example: 82.71
  P_safe: {is: s * A, ask: the safe load, unit: kN, example: 413.55}
