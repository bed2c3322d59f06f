id: 5A19
title: Initial radius of a semi-elliptic spring, and a weight dropped on it
type: A
gives_away: [5B06]
given:
  n:               {from: 7, to: 12, step: 1, example: 11}
  b:               {from: 60, to: 100, step: 5, unit: mm, example: 9 cm}
  t:               {from: 10, to: 16, step: 1, unit: mm, example: 1.5 cm}
  l:               {from: 1, to: 1.6, step: 0.1, unit: m, example: 1.5}
  sigma_proof:     {from: 550, to: 750, step: 25, unit: MPa, symbol: \sigma_p, example: 650}
  W:               {from: 500, to: 2000, step: 100, unit: N, example: 600}
  stress_fraction: {one_of: [0.4, 0.5, 0.6, 0.75, 0.8], symbol: f, example: 0.5}
  E:               {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - l**2 / (8 * initial_radius) <= 0.09 * l   # a shallow arc
  - 2 * delta <= drop_height <= 1.6 m
question: >
  A semi-elliptic leaf spring of span {{ l }} has {{ n }} plates, each {{ b }} wide and {{ t }} thick. The plates are
  curved so that they just lie flat when the bending stress reaches the proof stress, {{ sigma_proof }}. A weight of
  {{ W }} is dropped on to the centre of the unloaded spring, and brings the stress to {{ stress_fraction | percent }} of
  the proof stress. Take $E = {{ E }}$, and neglect the mass of the spring and any loss of energy.
figure: semi_elliptic_spring(l, b, t, n, load=W, drop='h')
steps:
  initial_radius:
    is: leaf_radius(E, t, sigma_proof)
    say: 'Each plate bends about its own middle, so $\sigma/(t/2) = E/R$.'
    symbol: R
    ask: the initial radius of curvature of the plates
    unit: mm
    example: 2307.69
    mistakes:
      thickness of the whole stack used for one plate's: leaf_radius(E, n * t, sigma_proof)
      width of a plate used for its thickness: leaf_radius(E, b, sigma_proof)
      stress shared out between the plates: leaf_radius(E, t, sigma_proof / n)
  sigma:
    is: stress_fraction * sigma_proof
    find: Stress under the impact
    mistakes:
      the whole proof stress used: sigma_proof
  M: leaf_resisting_moment(sigma, n, b, t)
  P: {is: 'semi_elliptic_load(M, l)', find: Steady load for the same stress}
  delta: semi_elliptic_deflection_at_stress(sigma, l, E, t)
  U: spring_energy(P, delta)
  drop_height:
    is: spring_drop_height(U, W, delta)
    say: 'The weight falls through $h + \delta$ in all, so $W(h + \delta) = U$.'
    find: Height of the fall
    symbol: h
    ask: the height above the unloaded spring from which the weight is dropped
    unit: mm
    example: 1572.95
