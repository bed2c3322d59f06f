id: 2A18
title: Diameter of a piston rod, by Rankine's formula
type: A
gives_away: [2B03, 2B16]
given:
  D_piston:        {from: 200, to: 450, step: 25, unit: mm, symbol: D, example: 0.3 m}
  p:               {from: 600, to: 1500, step: 100, unit: kPa, example: 800}
  l:               {from: 1, to: 2, step: 0.1, unit: m, example: 1.5}
  fos:             {one_of: [4, 5, 6], example: 4}
  sigma_c:         {one_of: [320, 325, 330], unit: MPa, example: 330}
  rankine_a_fixed: {value: 1/30000, symbol: a}
require:
  - 80 <= l / circle_radius_of_gyration(D_rod) <= 200
question: >
  Steam at {{ p }} (gauge) acts on the whole face of a piston {{ D_piston }} in diameter. The solid steel piston rod is
  {{ l }} long and may be taken as fixed at both ends. Use Rankine's formula, with a factor of safety of {{ fos }}, a
  crushing stress of {{ sigma_c }} and a constant of {{ rankine_a_fixed }}. This constant already allows for the fixed
  ends, and so goes with the actual length.
figure: column(l, 'fixed-fixed', circle('d'))
steps:
  P_thrust:
    is: p * circle_area(D_piston)
    symbol: P
    ask: the thrust in the rod
    unit: kN
    objective: false
    example: 56.5487
  P_R: {is: 'column_design_load(P_thrust, fos)', unit: kN}
  L:
    is: l
    find: Length to use with this constant
    mistakes:
      fixity counted twice: l / 2
      length doubled for the fixed ends: 2 * l
  D_rod:
    solve: rankine_load(sigma_c, circle_area(D_rod), rankine_a_fixed, L, circle_radius_of_gyration(D_rod)) == P_R
    between: [2 mm, 1 m]
    say: >
      Both the area and the radius of gyration depend on the diameter. Cleared of fractions, Rankine's formula is a
      quadratic in $d^2$: $\pi\sigma_c d^4 = 4P_R(d^2 + 16aL^2)$.
    symbol: d
    ask: the least diameter of the rod
    unit: mm
    example: 39.3558
