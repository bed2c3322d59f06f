id: 5A21
title: A quarter-elliptic spring under a steady load and a falling one
type: A
gives_away: [5B07]
given:
  l:     {from: 500, to: 750, step: 25, unit: mm, example: 600}
  b:     {from: 50, to: 80, step: 5, unit: mm, example: 50}
  t:     {from: 6, to: 10, step: 1, unit: mm, example: 6}
  W:     {from: 1, to: 3, step: 0.1, unit: kN, example: 1.8}
  delta: {from: 30, to: 60, step: 5, unit: mm, example: 80}
  h:     {from: 6, to: 40, step: 2, unit: mm, example: 6}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 5 <= n_exact <= 14
  - max_deflection <= 0.2 * l
  - bending_stress <= 750 MPa
  - round_up(0.995 * n_exact) == round_up(1.005 * n_exact)   # no doubt about the count
question: >
  A quarter-elliptic leaf spring, {{ l }} long from its clamp to its free end, is built of plates {{ b }} wide and
  {{ t }} thick. It has the least whole number of plates for which a weight of {{ W }}, lowered gently on to the free end,
  deflects it by no more than {{ delta }}. The same weight is later dropped on to the end of the unloaded spring from a
  height of {{ h }}. Take $E = {{ E }}$, and neglect the mass of the spring and any loss of energy.
figure: quarter_elliptic_spring(l, b, t, 'n', load=W, drop=h)
steps:
  n_exact:
    is: quarter_elliptic_plates(W, l, b, t, E, delta)
    say: 'The plates bend to one arc, so the end deflects by $\delta = 6Wl^3/(Enbt^3)$.'
    mistakes:
      plates counted for half of the load: quarter_elliptic_plates(W / 2, l, b, t, E, delta)
      plates counted for twice the load, as if it were sudden: quarter_elliptic_plates(2 * W, l, b, t, E, delta)
  number_of_plates:
    is: spring_whole_count(n_exact)
    find: Number of plates, rounded up
    symbol: n
    ask: the number of plates
    whole: true
    plausible: [2, 50]
    example: 14
  delta_s: {is: 'quarter_elliptic_deflection(W, l, number_of_plates, b, t, E)', find: Steady deflection with these plates}
  k: spring_stiffness(W, delta_s)
  max_deflection:
    is: spring_impact_deflection(delta_s, h)
    say: 'The work of the weight is stored in the spring: $W(h + \delta_m) = k\delta_m^2/2$. This is its positive root.'
    symbol: \delta_m
    ask: the greatest deflection when the weight is dropped
    unit: mm
    plausible: [0, l]
    example: 160.069
  P: {is: 'spring_load(k, max_deflection)', find: Steady load for the same deflection}
  M: quarter_elliptic_moment(P, l)
  bending_stress:
    is: leaf_stress(M, number_of_plates, b, t)
    symbol: \sigma
    ask: the greatest bending stress when the weight is dropped
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 533.563
