id: 2A21
title: A bowed strut at first yield, by the Perry-Robertson formula
type: A
extra: true
given:
  D:       {from: 50, to: 100, step: 5, unit: mm, example: 80}
  l:       {from: 1.2, to: 3, step: 0.2, unit: m, example: 2}
  delta:   {from: 2, to: 6, step: 0.5, unit: mm, example: 3}
  sigma_c: {one_of: [250, 275, 300, 355], unit: MPa, example: 250}
  E:       {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 60 <= slenderness <= 150
  - delta <= l / 350
question: >
  A solid steel strut, {{ D }} in diameter and {{ l }} long, is pinned at both ends. Unloaded, it is bowed in a half
  sine wave, by {{ delta }} at mid-length. Take Young's modulus as {{ E }} and the yield stress as {{ sigma_c }}.
figure: column(l, 'pinned-pinned', circle(D), shape='buckled')
steps:
  k: circle_radius_of_gyration(D)
  slenderness: {is: l / k, symbol: \lambda, find: Slenderness ratio}
  sigma_E: {is: 'euler_stress(E, slenderness)', ask: Euler's stress, unit: MPa, objective: false, example: 197.392}
  y_c: {is: D / 2, find: Distance to the extreme fibre}
  eta:
    is: delta * y_c / k**2
    find: Imperfection factor
    mistakes:
      whole depth taken for the fibre distance: 2 * right
  sigma_d:
    is: perry_robertson_stress(sigma_c, sigma_E, eta)
    say: At first yield, $(\sigma_c/\sigma_d - 1)(1 - \sigma_d/\sigma_E) = \eta$. This is its smaller root.
  P:
    is: sigma_d * circle_area(D)
    ask: the axial load at first yield, by the Perry-Robertson formula
    unit: kN
    example: 661.427
