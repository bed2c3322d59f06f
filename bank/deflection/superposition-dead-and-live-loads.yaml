id: S15
title: Dead-load and live-load deflection of a floor girder, by superposition
type: A
extra: true
working: kip inch
given:
  l: {from: 24, to: 36, step: 2, unit: ft, example: 30}
  a: {from: 6, to: 12, step: 1, unit: ft, example: 10}
  w: {from: 0.3, to: 1, step: 0.1, unit: kip/ft, example: 0.4}
  W_dead: {from: 6, to: 16, step: 1, unit: kip, example: 14.4, symbol: W_D}
  W_live: {from: 4, to: 12, step: 1, unit: kip, example: 8.2, symbol: W_L}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 30000}
  I: {from: 700, to: 1800, step: 100, unit: inch**4, example: 758}
require:
  - 0.24 * l <= a <= 0.36 * l
  - W_dead != W_live
  - (w * l**2 / 8 + (W_dead + W_live) * a) / I**0.75 <= 130 MPa   # elastic in a rolled section
  - l / 800 <= y_max <= l / 200
question: >
  A steel floor girder is simply supported over {{ l }}. It carries a dead load of {{ w }}, its own weight included, over
  the whole span. Two cross-beams bear on it, one at {{ a }} from each support, and each brings a dead load
  $W_D = {{ W_dead }}$ and a live load $W_L = {{ W_live }}$. Take $E = {{ E }}$ and $I = {{ I }}$, and superpose standard cases.
figure: >
  beam_figure(simply_supported(l, [uniform_load(w, 0, l), point_load(label(W_dead, 'W_D + W_L'), a),
  point_load(label(W_dead, 'W_D + W_L'), l - a)]), lengths=[a, l - 2 * a, a])
diagram: >
  beam_diagrams(simply_supported(l, [uniform_load(w, 0, l), point_load(label(W, 'W_D + W_L'), a),
  point_load(label(W, 'W_D + W_L'), l - a)], EI), values='numbers')
without: [load per metre taken as the total load]
steps:
  EI: flexural_rigidity(E, I)
  W: W_dead + W_live
  beam: simply_supported(l, [uniform_load(w, 0, l), point_load(W, a), point_load(W, l - a)], EI)
  y_udl:
    is: span_uniform_deflection(w, l, EI)
    symbol: y_1
    find: Mid-span deflection from the uniform load
    unit: inch
    example: 0.32058
  y_dead_points:
    is: span_pair_deflection(W_dead, a, l, EI)
    symbol: y_2
    find: Mid-span deflection from the two dead point loads
    unit: inch
    example: 1.04865
  y_dead:
    is: y_udl + y_dead_points
    symbol: y_D
    ask: the deflection at mid-span under all the dead load
    unit: inch
    example: 1.36923
    mistakes:
      uniform load left out: y_dead_points
  y_live:
    is: span_pair_deflection(W_live, a, l, EI)
    symbol: y_L
    ask: the deflection at mid-span that the live load adds
    unit: inch
    example: 0.59715
  y_max:
    is: y_dead + y_live
    ask: the deflection at mid-span under the dead and live loads together
    unit: inch
    example: 1.96639
