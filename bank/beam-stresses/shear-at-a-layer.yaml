id: N21
title: Shear stress at a layer of a rectangular beam
type: A
extra: true
note: The tutorial prints 63 MPa for 0.63 MPa.
given:
  b: {from: 75, to: 200, step: 25, unit: mm, example: 100}
  d: {from: 200, to: 400, step: 25, unit: mm, example: 200}
  W: {from: 12, to: 60, step: 2, unit: kN, example: 20}
  y: {from: 30, to: 130, step: 10, unit: mm, example: 40}
require:
  - 1.5 * b <= d <= 3 * b
  - 0.16 * d <= y <= 0.4 * d
  - 0.3 MPa <= 0.75 * W / (b * d) <= 1.2 MPa
question: >
  A simply supported timber beam is {{ b }} wide and {{ d }} deep. It carries a load of {{ W }} at mid-span, and its own weight
  is negligible. Consider a section between a support and the load, and on it a layer {{ y }} above the neutral axis.
figure: cross_section(rectangle(b, d), layer=y)
steps:
  V_max:
    is: W / 2
    say: Each support takes half of the load.
    symbol: V
    ask: the shear force at the section
    objective: false   # half of a printed number
    unit: kN
    example: 10
    mistakes:
      whole load taken as the shear force: W
  I: rectangle_second_moment(b, d)
  Q: rectangle_first_moment(b, d, y)
  tau_at_y:
    is: beam_shear_stress(V_max, Q, I, b)
    symbol: \tau
    ask: the shear stress at the layer
    unit: MPa
    weight: 3
    example: 0.63
