id: RB04
title: Stress in a larger disc at another speed
type: B
extra: true
given:
  D1:     {from: 300, to: 600, step: 50, unit: mm, example: 400}
  N1:     {from: 3000, to: 6000, step: 500, unit: rpm, example: 5000}
  D2:     {from: 400, to: 900, step: 50, unit: mm, example: 600}
  N2:     {from: 2000, to: 8000, step: 500, unit: rpm, example: 4000}
  sigma1: {from: 20, to: 80, step: 5, unit: MPa, example: 35}
require:
  - 1.2 * D1 <= D2 <= 1.8 * D1
  - 0.15 <= abs(N2 / N1 - 1) <= 0.6
  - 2000 [kg/m**3] <= 4 * sigma1 / (N1 * D1)**2 <= 7800 [kg/m**3]   # a steel disc, solid or bored
  - abs(sigma2 / sigma1 - 1) >= 0.15
  - sigma2 <= 220 MPa
question: >
  A thin disc of {{ D1 }} diameter has a greatest stress of {{ sigma1 }} when it spins at {{ N1 }}. A second disc, of the same
  material and proportions, is {{ D2 }} in diameter and spins at {{ N2 }}.
steps:
  k_D:
    is: D2 / D1
    find: Ratio of the diameters
    mistakes:
      change of size ignored: 1
      diameter not squared: sqrt(right)
      stress taken to grow with the volume: right**1.5
  k_N:
    is: N2 / N1
    find: Ratio of the speeds
    mistakes:
      speed not squared: sqrt(right)
      ratio of the speeds inverted: 1 / right
  sigma2:
    is: sigma1 * (k_D * k_N)**2
    say: In discs of one shape and material, every stress is proportional to the square of the rim speed.
    ask: the greatest stress in the second disc
    unit: MPa
    example: 50.4
