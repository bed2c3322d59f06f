id: 2A07
title: Euler's load of a bar, from its sag under a central load
type: A
twins: [2A06]
given:
  l:     {from: 2, to: 5, step: 0.25, unit: m, example: 5}
  W:     {from: 60, to: 600, step: 20, unit: N, example: 80}
  delta: {from: 4, to: 14, step: 1, unit: mm, example: 10}
  ends:  {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: pinned-pinned}
require:
  - delta <= l / 250
  - 100 <= l_e / circle_radius_of_gyration((64 * EI / (200 GPa) / pi)**(1 / 4)) <= 350   # as solid steel
question: >
  A round bar {{ l }} long is simply supported at its ends. Hanging {{ W }} at mid-span lowers that point by
  {{ delta }}. The same bar is then used as a strut, {{ ends }}.
figure: side_by_side([beam_figure(simply_supported(l, [point_load(W, l / 2)], EI)), column(l, ends)])
steps:
  EI:
    is: rigidity_from_central_test(W, l, delta)
    symbol: EI
    ask: the bar's flexural rigidity
    unit: kN*m**2
    objective: false
  l_e: effective_length(l, ends)
  P_euler:
    is: euler_load_from_rigidity(EI, l_e)
    symbol: P_E
    ask: the strut's buckling load by Euler's formula
    unit: kN
    example: 8.22467
