id: N16
title: The longest span for a rolled joist
type: A
extra: true
working: kN m
given:
  d:           {from: 180, to: 300, step: 20, unit: mm, example: 200}
  I:           {from: 14e6, to: 90e6, step: 2e6, unit: mm**4, example: 2.26e-5 m**4}
  w:           {from: 4, to: 20, step: 1, unit: kN/m, example: 4}
  sigma_allow: {from: 110, to: 165, step: 5, unit: MPa, symbol: \sigma, example: 125}
require:
  - 0.008 * d**4 <= I <= 0.02 * d**4   # as in rolled joists
  - 14 * d <= span <= 28 * d
question: >
  A steel joist has a symmetrical section, {{ d }} deep, with $I = {{ I }}$ about its neutral axis. It is to be simply supported,
  and to carry {{ w }} all along it, including its own weight. The bending stress may not exceed {{ sigma_allow }}.
figure: beam_figure(simply_supported(label(span, 'l'), [uniform_load(w, 0, span)]))
steps:
  moment_of_resistance:
    is: moment_at_stress_limit(sigma_allow, I, d)
    symbol: M
    ask: the greatest bending moment that the section may carry
    unit: kN*m
    example: 28.25
    mistakes:
      distance to the centre of the compression used for y: 3 * right / 2
  span: {is: 'span_for_uniform_moment(moment_of_resistance, w)', symbol: l, ask: the longest span, unit: m, example: 7.51665}
