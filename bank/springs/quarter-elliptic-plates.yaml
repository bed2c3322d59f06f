id: 5A20
title: Plates that limit the deflection of a quarter-elliptic spring
type: A
twins: [5A21]
gives_away: [5B07]
given:
  l:     {from: 400, to: 700, step: 25, unit: mm, example: 50 cm}
  b:     {from: 50, to: 80, step: 5, unit: mm, example: 6 cm}
  t:     {from: 6, to: 10, step: 1, unit: mm, example: 0.6 cm}
  W:     {from: 1.5, to: 5, step: 0.25, unit: kN, example: 3}
  delta: {from: 40, to: 90, step: 5, unit: mm, example: 8 cm}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - delta <= 0.16 * l
  - 5 <= n_exact <= 14
  - leaf_stress(W * l, number_of_plates, b, t) <= 600 MPa
  - round_up(0.995 * n_exact) == round_up(1.005 * n_exact)   # no doubt about the count
question: >
  A quarter-elliptic leaf spring, {{ l }} long from its clamp to its free end, is built of plates {{ b }} wide and
  {{ t }} thick. A transverse load of {{ W }} at the free end may deflect it by no more than {{ delta }}. Take
  $E = {{ E }}$.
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
    ask: the least whole number of plates that will do
    whole: true
    plausible: [2, 50]
    example: 11
