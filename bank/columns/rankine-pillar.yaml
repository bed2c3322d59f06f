id: N29
title: Radius of gyration and Rankine's load of a pillar
type: A
extra: true
gives_away: [2B02]
given:
  l:         {from: 3, to: 6, step: 0.25, unit: m, example: 5}
  D:         {from: 100, to: 180, step: 10, unit: mm, example: 120}
  t:         {one_of: [12, 15, 18, 20], unit: mm, example: 15}
  sigma_c:   {from: 540, to: 570, step: 10, unit: MPa, example: 560}
  rankine_a: {value: 1/1600, symbol: a}
  ends:      {one_of: [pinned-pinned, fixed-pinned, fixed-fixed], example: fixed-fixed}
  fos:       {one_of: [4, 5, 6], example: 5}
require:
  - 35 <= l_e / radius_of_gyration <= 110
question: >
  A floor rests on a hollow cast-iron pillar {{ l }} high, {{ ends }}. The pillar is {{ D }} across, and its metal is
  {{ t }} thick. The crushing stress is {{ sigma_c }}, Rankine's constant for pinned ends is {{ rankine_a }} and the
  factor of safety is {{ fos }}.
figure: column(l, ends, tube(D, t=t))
steps:
  d: tube_bore(D, t)
  radius_of_gyration:
    is: tube_radius_of_gyration(D, d)
    symbol: k
    ask: the radius of gyration of the section about a diameter
    unit: mm
    objective: false
    example: 37.5
  A: tube_area(D, d)
  l_e: effective_length(l, ends)
  P_rankine:
    is: rankine_load(sigma_c, A, rankine_a, l_e, radius_of_gyration)
    symbol: P_R
    ask: the load at which the pillar fails, by Rankine's formula
    unit: kN
    example: 733.469
  P_safe:
    is: column_safe_load(P_rankine, fos)
    ask: the load that the pillar may safely carry, by Rankine's formula
    unit: kN
    example: 146.694
