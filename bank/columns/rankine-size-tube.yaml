id: 2A13
title: Sizing a hollow column by Rankine's formula
type: A
given:
  l:         {from: 3, to: 6, step: 0.25, unit: m, example: 4}
  ends:      {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  P:         {from: 150, to: 600, step: 25, unit: kN, example: 250}
  fos:       {one_of: [4, 5, 6], example: 5}
  d_ratio:   {one_of: [0.7, 0.75, 0.8], symbol: r, example: 0.8}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 550}
  rankine_a: {value: 1/1600, symbol: a}
require:
  - l_e / tube_radius_of_gyration(D_outer, d_inner) <= 120
question: >
  A hollow cast-iron column {{ l }} long, {{ ends }}, is to carry {{ P }} with a factor of safety of {{ fos }} by
  Rankine's formula. Its bore is to be {{ d_ratio }} times its outside diameter. Take the crushing stress as
  {{ sigma_c }} and Rankine's constant for pinned ends as {{ rankine_a }}.
figure: column(l, ends, tube('D', 'd'), load=P)
steps:
  l_e: effective_length(l, ends)
  P_R: {is: 'column_design_load(P, fos)', unit: kN}
  D_outer:
    solve: >
      rankine_load(sigma_c, tube_area(D_outer, d_ratio * D_outer), rankine_a, l_e,
                   tube_radius_of_gyration(D_outer, d_ratio * D_outer)) == P_R
    between: [10 mm, 2 m]
    say: >
      The bore is $rD$, so the area and the radius of gyration both depend on $D$. Cleared of fractions, Rankine's formula
      is a quadratic in $D^2$: $\pi\sigma_c(1 - r^4)D^4 = 4P_R((1 + r^2)D^2 + 16al_e^2)$.
    symbol: D
    ask: the least outside diameter
    unit: mm
    example: 136.332
  d_inner:
    is: d_ratio * D_outer
    symbol: d
    ask: the bore of the smallest column that will do
    unit: mm
    example: 109.065
