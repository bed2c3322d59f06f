id: 5B12
title: Plates that limit the stress in a semi-elliptic spring
type: B
twins: [5A17]
given:
  l:         {from: 0.7, to: 1.4, step: 0.1, unit: m, example: 1}
  b:         {from: 50, to: 100, step: 10, unit: mm, example: 100}
  t:         {from: 8, to: 12, step: 1, unit: mm, example: 10}
  W:         {from: 4, to: 15, step: 1, unit: kN, example: 10}
  sigma_max: {from: 150, to: 400, step: 25, unit: MPa, example: 150}
require:
  - 5 <= n_exact <= 15
  - round_up(0.995 * n_exact) == round_up(1.005 * n_exact)   # no doubt about the count
question: >
  A semi-elliptic leaf spring of span {{ l }} is built of plates {{ b }} wide and {{ t }} thick. Under a central load of
  {{ W }}, the bending stress may not exceed {{ sigma_max }}.
figure: semi_elliptic_spring(l, b, t, 'n', load=W)
steps:
  M: semi_elliptic_moment(W, l)
  n_exact:
    is: leaf_plates_for_stress(M, sigma_max, b, t)
    say: 'Each plate resists a moment of $\sigma bt^2/6$.'
  number_of_plates:
    is: spring_whole_count(n_exact)
    find: Number of plates, rounded up
    symbol: n
    ask: the least whole number of plates that will do
    whole: true
    plausible: [2, 50]
    example: 10
