id: 1B21
title: Longest span for a uniform load and a deflection limit
type: B
twins: [1B17, 1B03]
working: kN m
given:
  w:       {from: 6, to: 30, step: 2, unit: kN/m, example: 16}
  y_allow: {from: 2.5, to: 12, step: 0.5, unit: mm, example: 2.5}
  EI:      {from: 4e12, to: 30e12, step: 1e12, unit: N*mm**2, example: 9e12}
require:
  - l_max / 1500 <= y_allow <= l_max / 300
  - w * l_max**2 / 8 / (EI / (200 GPa))**0.75 <= 130 MPa   # elastic in a rolled steel section
question: >
  A simply supported beam of flexural rigidity {{ EI }} is to carry {{ w }}, its own weight included, over its whole
  span. It may sag by no more than {{ y_allow }}.
figure: beam_figure(beam)
diagram: beam_diagrams(beam, values='numbers')
steps:
  l_max:
    is: span_from_uniform_test(w, EI, 1, y_allow)
    say: The sag at mid-span is $5wl^4/(384EI)$. Set this equal to the limit.
    ask: the longest span that may be used
    find: Longest span
    unit: m
    example: 3.22371
    mistakes:
      cube root taken for the fourth root: cbrt(right**4 / (1 m))
      half the span given: right / 2
      result taken for half the span, and doubled: 2 * right
  beam: simply_supported(l_max, [uniform_load(w, 0, l_max)], EI)
