id: 2B25
title: Eccentricity that brings a strut to yield
type: B
note: The tutorial gives one diameter only. An 80 mm tube of 60 mm bore reproduces one of its options.
given:
  D:             {from: 60, to: 100, step: 5, unit: mm, example: 80}
  d:             {from: 45, to: 80, step: 5, unit: mm, example: 60}
  l:             {from: 2, to: 4, step: 0.2, unit: m, example: 2.8}
  ends:          {one_of: [pinned-pinned], example: pinned-pinned}
  load_fraction: {from: 0.4, to: 0.7, step: 0.05, symbol: f, example: 0.6}
  sigma_c:       {from: 280, to: 360, step: 20, unit: MPa, example: 320}
  E:             {one_of: [200, 205, 210], unit: GPa, example: 210}
require:
  - 0.7 * D <= d <= 0.86 * D
  - 90 <= l_e / tube_radius_of_gyration(D, d) <= 150
  - 0.2 <= sigma_d / sigma_c <= 0.6
question: >
  An alloy-steel tube ($E = {{ E }}$) of diameters {{ D }} and {{ d }} is a strut {{ l }} long, {{ ends }}. It carries
  {{ load_fraction | percent }} of its Euler load, parallel to its axis. The yield stress is {{ sigma_c }}.
without:
  - end conditions ignored
  - length factor upside down
  - length factor not squared
  - length factor applied twice
  - length factor 0.7 used for the taught 1/√2
steps:
  A: tube_area(D, d)
  I: tube_second_moment(D, d)
  y_c: {is: D / 2, find: Distance to the extreme fibre}
  l_e: effective_length(l, ends)
  P: {is: 'load_fraction * euler_load(E, I, l_e)', find: Load, unit: kN}
  m: {is: 'secant_factor(P, E, I, l_e)', say: The angle is in radians.}
  sigma_d: {is: P / A, find: Direct stress}
  sigma_b:
    is: sigma_c - sigma_d
    find: Bending stress at first yield
    mistakes:
      direct stress dropped: sigma_c
      direct stress taken as the bending stress: sigma_d
  e_max:
    is: secant_eccentricity(sigma_b, P, m, y_c, I)
    ask: the eccentricity at which it first yields, by the secant formula
    unit: mm
    example: 12.0692
