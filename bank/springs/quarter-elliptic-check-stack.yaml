id: 5B15
title: Plates in a quarter-elliptic spring of limited travel
type: B
twins: [5A20, 5A21, 5B16]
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
  - leaf_stress(W * l, number_of_plates, b, t) <= 600 MPa
  - round_up(0.995 * n_exact) == round_up(1.005 * n_exact)   # no doubt about the count
question: >
  The free end of a quarter-elliptic leaf spring is {{ l }} from its clamp, and can travel {{ delta }} before it meets a
  stop. The plates are {{ b }} wide and {{ t }} thick, with $E = {{ E }}$.
figure: quarter_elliptic_spring(l, b, t, 'n', load=W)
steps:
  n_exact:
    is: quarter_elliptic_plates(W, l, b, t, E, delta)
    say: 'The plates bend to one arc, so the end deflects by $\delta = 6Wl^3/(Enbt^3)$.'
    mistakes:
      load halved, as at the end of a semi-elliptic spring: quarter_elliptic_plates(W / 2, l, b, t, E, delta)
      divisor 36 of a triangle used for a rectangle: 3 * right
  number_of_plates:
    is: spring_whole_count(n_exact)
    find: Number of plates, rounded up
    symbol: n
    ask: the least whole number of plates that keeps the end off the stop under a steady end load of {{ W }}
    whole: true
    plausible: [2, 50]
    example: 13
