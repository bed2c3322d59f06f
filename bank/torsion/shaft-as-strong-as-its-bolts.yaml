id: 3A02
title: The shaft that is stressed as highly as its coupling's bolts
type: A
twins: [3A03, 3A05]
given:
  n:       {one_of: [4, 6, 8, 10], example: 6}
  d_bolt:  {from: 10, to: 30, step: 1, unit: mm, symbol: d_b, example: 20}
  D_pitch: {from: 120, to: 400, step: 10, unit: mm, symbol: D, example: 240}
require:
  - 2 * shaft_diameter <= D_pitch <= 3.5 * shaft_diameter
question: >
  Two solid shafts of one diameter are joined by a flanged coupling. It has {{ n }} bolts of {{ d_bolt }} diameter, in
  single shear, on a pitch circle of {{ D_pitch }} diameter. The greatest shear stress in the shafts is to equal the mean
  shear stress in the bolts. Ignore friction between the flanges.
figure: coupling('d', D_pitch, d_bolt, n)
steps:
  shaft_diameter:
    is: shaft_diameter_for_bolts(n, d_bolt, D_pitch)
    say: The shaft carries $T = \pi\tau d^3/16$, and the bolts carry $T = n\tau(\pi d_b^2/4)(D/2)$. Equate them.
    symbol: d
    ask: the diameter of the shafts, without rounding to a stock size
    unit: mm
    example: 104.83
