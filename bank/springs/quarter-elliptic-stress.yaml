id: 5B16
title: Stress in a quarter-elliptic spring sized for its deflection
type: B
twins: [5A20, 5A21]
gives_away: [5B07]
note: The tutorial gives no Young's modulus. The example takes 205 GPa, which leads to one of its options.
given:
  l:     {from: 450, to: 750, step: 25, unit: mm, example: 600}
  delta: {from: 40, to: 90, step: 5, unit: mm, example: 75}
  W:     {from: 1200, to: 4000, step: 100, unit: N, example: 1960}
  b:     {from: 50, to: 80, step: 5, unit: mm, example: 60}
  t:     {from: 6, to: 9, step: 1, unit: mm, example: 6}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 205}
require:
  - delta <= 0.16 * l
  - 5 <= n_exact <= 15
  - bending_stress <= 600 MPa
  - round_up(0.995 * n_exact) == round_up(1.005 * n_exact)   # no doubt about the count
question: >
  A quarter-elliptic leaf spring, {{ l }} long from its clamp to its free end, carries an end load of {{ W }}. Its plates
  are {{ b }} wide and {{ t }} thick, and it has the least whole number of them that keeps the deflection within
  {{ delta }}. Take $E = {{ E }}$.
figure: quarter_elliptic_spring(l, b, t, 'n', load=W)
steps:
  n_exact:
    is: quarter_elliptic_plates(W, l, b, t, E, delta)
    say: 'The plates bend to one arc, so the end deflects by $\delta = 6Wl^3/(Enbt^3)$.'
  n: spring_whole_count(n_exact)
  M: quarter_elliptic_moment(W, l)
  bending_stress:
    is: leaf_stress(M, n, b, t)
    symbol: \sigma
    ask: the greatest bending stress
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 251.282
