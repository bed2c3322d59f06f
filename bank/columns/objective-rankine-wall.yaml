id: 2B23
title: Wall of a column, from a permissible stress
type: B
given:
  D:           {from: 200, to: 300, step: 10, unit: mm, example: 250}
  l:           {from: 4, to: 7, step: 0.5, unit: m, example: 5}
  ends:        {one_of: [fixed-pinned, fixed-fixed], example: fixed-fixed}
  P:           {from: 400, to: 1200, step: 50, unit: kN, example: 1000}
  sigma_allow: {from: 75, to: 100, step: 5, unit: MPa, example: 80}
  rankine_a:   {value: 1/1600, symbol: a}
require:
  - 14 mm <= thickness <= 0.14 * D
question: >
  A cast-iron tube of {{ D }} outside diameter, {{ l }} long and {{ ends }}, is to carry {{ P }}. Use Rankine's formula
  with a constant of {{ rankine_a }} for pinned ends, and a permissible stress of {{ sigma_allow }} in place of the
  crushing stress, with no further factor of safety.
without: [bore ignored]
steps:
  l_e: effective_length(l, ends)
  d:
    solve: rankine_load(sigma_allow, tube_area(D, d), rankine_a, l_e, tube_radius_of_gyration(D, d)) == P
    between: [0.01 * D, 0.9999 * D]
    find: Bore
    say: >
      Both the area and the radius of gyration depend on the bore. Cleared of fractions, Rankine's formula is a quadratic
      in $d^2$: $\pi\sigma_{\mathrm{allow}}(D^4 - d^4) = 4P(D^2 + d^2 + 16al_e^2)$.
  thickness:
    is: tube_wall(D, d)
    symbol: t
    ask: the least wall thickness
    unit: mm
    plausible: [0, D / 2]
    example: 29.4215
