id: 2A22
title: Safe eccentric load on a tube, by Rankine's formula
type: A
extra: true
twins: [2A10]
given:
  D:         {from: 160, to: 280, step: 20, unit: mm, example: 200}
  t:         {from: 15, to: 30, step: 5, unit: mm, example: 20}
  l:         {from: 2, to: 5, step: 0.5, unit: m, example: 4}
  ends:      {one_of: [pinned-pinned, fixed-free], example: pinned-pinned}
  e:         {from: 10, to: 35, step: 5, unit: mm, example: 20}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 550}
  rankine_a: {value: 1/1600, symbol: a}
  fos:       {one_of: [4, 5, 6], example: 5}
require:
  - 30 <= l_e / k <= 100
  - e * D / 2 <= 0.8 * k**2   # well inside the core, since cast iron is weak in tension
question: >
  A hollow cast-iron column has an outside diameter of {{ D }} and a wall {{ t }} thick. It is {{ l }} long and
  {{ ends }}, and its load is {{ e }} off the axis. Take the crushing stress as {{ sigma_c }}, Rankine's constant for
  pinned ends as {{ rankine_a }} and a factor of safety of {{ fos }}.
figure: column(l, ends, tube(D, t=t), e=e)
without: [length factor 0.7 used for the taught 1/√2]
steps:
  d: tube_bore(D, t)
  A: tube_area(D, d)
  k: tube_radius_of_gyration(D, d)
  l_e: effective_length(l, ends)
  P_R:
    is: rankine_load(sigma_c, A, rankine_a, l_e, k)
    ask: Rankine's crippling load if the load were on the axis
    unit: kN
    objective: false
    example: 1808.76
  y_c: {is: D / 2, find: Distance to the extreme fibre}
  P_e: {is: 'rankine_eccentric_load(P_R, e, y_c, k)', unit: kN}
  P_safe:
    is: column_safe_load(P_e, fos)
    ask: the safe eccentric load, by Rankine's formula as modified for eccentricity
    unit: kN
    example: 243.144
