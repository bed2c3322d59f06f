id: 1A02
title: Safe loads on a tubular cantilever, and its deflection under them
type: A
note: The tutorial's substitution subtracts a term that must be added. Its result is the sum.
given:
  l: {from: 1.5, to: 3, step: 0.25, unit: m, example: 2}
  D: {from: 100, to: 200, step: 10, unit: mm, example: 150}
  t: {one_of: [6, 8, 10, 12], unit: mm, example: 10}
  a: {from: 0.75, to: 2.25, step: 0.25, unit: m, example: 1.5}
  n: {one_of: [2, 3, 4], example: 2}
  sigma_allow: {from: 100, to: 160, step: 10, unit: MPa, example: 150}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.4 * l <= a <= 0.8 * l
  - l >= 10 * D
  - y_max <= l / 120
question: >
  A light cantilever AB, {{ l }} long and built in at A, is a steel tube of {{ D }} outside diameter with a wall {{ t }}
  thick. It carries a load $W$ at the free end B, and a load ${{ n }}W$ at {{ a }} from A. The bending stress may not
  exceed {{ sigma_allow }}. Take $E = {{ E }}$.
figure: >
  beam_figure(cantilever(l, [point_load(label(n * W_allow, n, 'W'), a), point_load(label(W_allow, 'W'), l)]),
  section=tube(D, t=t))
diagram: >
  beam_diagrams(cantilever(l, [point_load(label(n * W_allow, n, 'W'), a), point_load(label(W_allow, 'W'), l)], E * I),
  values='numbers')
steps:
  d: tube_bore(D, t)
  I: tube_second_moment(D, d)
  M: moment_at_stress_limit(sigma_allow, I, D)
  W_allow:
    is: M / (l + n * a)
    say: The moment is greatest at the wall, where it is $Wl + nWa$.
    symbol: W
    ask: the greatest permissible value of $W$
    unit: N
    example: 4332.26
    mistakes:
      one load left out: M / l
      inner load's distance measured from the free end: M / (l + n * (l - a))
      inner load taken to act at the free end: M / (l + n * l)
  y_1:
    is: cantilever_point_deflection(W_allow, l, E * I)
    find: Deflection of B from the load at B
  y_2:
    is: cantilever_inner_point_deflection(n * W_allow, a, l, E * I)
    find: Deflection of B from the inner load
    say: Beyond this load the tube stays straight, so B drops by the deflection at the load, plus the slope there times $l - a$.
  y_max:
    is: y_1 + y_2
    symbol: y_B
    ask: the deflection of B when $W$ has its greatest permissible value
    find: Deflection of B, by superposition
    unit: mm
    example: 12.0833
    mistakes:
      one load left out: y_1
