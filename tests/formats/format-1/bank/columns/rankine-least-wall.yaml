id: 2A14
title: Least wall of a cast-iron column, by Rankine's formula
type: A
given:
  D:         {from: 180, to: 280, step: 10, unit: mm, example: 200}
  l:         {from: 4, to: 7, step: 0.5, unit: m, example: 6}
  ends:      {one_of: [fixed-pinned, fixed-fixed], example: fixed-fixed}
  P:         {from: 350, to: 900, step: 50, unit: kN, example: 500}
  fos:       {one_of: [4, 5, 6], example: 6}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 570}
  rankine_a: {value: 1/1600, symbol: a}
require:
  - 12 mm <= thickness <= 0.15 * D
question: >
  A hollow cast-iron column of {{ D }} outside diameter is {{ l }} long and {{ ends }}. It must carry {{ P }} with a
  factor of safety of {{ fos }} by Rankine's formula. Take the crushing stress as {{ sigma_c }} and Rankine's constant
  for pinned ends as {{ rankine_a }}.
figure: column(l, ends, tube(D, t='t'), load=P)
without: [bore ignored]
steps:
  l_e: effective_length(l, ends)
  P_R: {is: 'column_design_load(P, fos)', unit: kN}
  d_inner:
    solve: rankine_load(sigma_c, tube_area(D, d_inner), rankine_a, l_e, tube_radius_of_gyration(D, d_inner)) == P_R
    between: [0.01 * D, 0.9999 * D]
    say: >
      Both the area and the radius of gyration depend on the bore. Cleared of fractions, Rankine's formula is a quadratic
      in $d^2$: $\pi\sigma_c(D^4 - d^4) = 4P_R(D^2 + d^2 + 16al_e^2)$.
    symbol: d
    ask: the largest bore that will do
    unit: mm
    objective: false
    example: 154.446
  thickness:
    is: tube_wall(D, d_inner)
    symbol: t
    ask: the least wall thickness
    unit: mm
    plausible: [0, D / 2]
    example: 22.7772
