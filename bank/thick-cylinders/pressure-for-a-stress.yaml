id: TB04
title: The greatest pressure in a thick pipe
type: B
extra: true
twins: [T02, TB02]
given:
  d:     {from: 40, to: 160, step: 10, unit: mm, example: 100}
  t:     {from: 15, to: 60, step: 5, unit: mm, example: 25}
  sigma: {from: 80, to: 180, step: 10, unit: MPa, example: 130}
require:
  - 0.2 * d <= t <= 0.6 * d
question: A thick pipe has a bore of {{ d }} and a wall {{ t }} thick. By Lamé's equations, its hoop stress may nowhere exceed {{ sigma }}.
steps:
  D:
    is: d + 2 * t
    find: Outside diameter
    mistakes:
      wall counted once: d + t
  k:
    is: thick_bore_stress(1, d, D)
    find: Hoop stress at the bore, for each unit of pressure
    mistakes:
      radius of the bore used with the outside diameter: thick_bore_stress(1, d / 2, D)
  p:
    is: sigma / k
    ask: the greatest internal pressure
    unit: MPa
    example: 50
    plausible: [0, sigma]   # the hoop stress at the bore always exceeds the pressure
