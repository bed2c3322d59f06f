id: 5A17
title: Plates, deflection and initial radius of a semi-elliptic spring
type: A
note: >
  The tutorial prints a radius of 4130 mm, from the allowed stress and not the lower stress in the whole number of
  plates. That method is also marked right.
given:
  l:         {from: 600, to: 1200, step: 50, unit: mm, example: 600}
  t:         {from: 7, to: 12, step: 0.5, unit: mm, example: 9.5}
  b:         {from: 50, to: 80, step: 5, unit: mm, example: 50}
  W:         {from: 4, to: 12, step: 0.5, unit: kN, example: 4.5}
  sigma_max: {from: 200, to: 450, step: 10, unit: MPa, example: 230}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 5 <= n_exact <= 14
  - 0.93 * number_of_plates <= n_exact <= 0.995 * number_of_plates   # the shortcut stays near the key
  - round_up(0.995 * n_exact) == number_of_plates
question: >
  A semi-elliptic leaf spring of span {{ l }} is to carry a central load of {{ W }}. Its plates are {{ b }} wide and
  {{ t }} thick, and it has the least whole number of them that keeps the bending stress within {{ sigma_max }}. Take
  $E = {{ E }}$.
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
    ask: the number of plates
    whole: true
    plausible: [2, 50]
    example: 4
  deflection:
    is: semi_elliptic_deflection(W, l, number_of_plates, b, t, E)
    symbol: \delta
    ask: the central deflection under the load
    unit: mm
    example: 10.6284
  initial_radius:
    is: semi_elliptic_radius(l, deflection)
    say: 'The plates start as a shallow arc whose rise, $l^2/(8R)$, equals the deflection.'
    symbol: R
    ask: the radius to which the plates must first be bent if the load is just to flatten them
    unit: mm
    example: 4233.95
    also:
      allowed stress taken as the stress in the plates: leaf_radius(E, t, sigma_max)
