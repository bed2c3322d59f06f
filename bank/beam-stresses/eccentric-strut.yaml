id: N19
title: A short strut that is loaded off centre
type: A
extra: true
given:
  b: {from: 18, to: 30, step: 2, unit: cm, example: 20}
  t: {from: 10, to: 20, step: 2.5, unit: cm, example: 15}
  W: {from: 60, to: 240, step: 10, unit: kN, example: 60}
  e: {from: 1.5, to: 8, step: 0.5, unit: cm, example: 2}
require:
  - t <= 0.8 * b
  - e <= 0.3 * b
  - abs(6 * e / b - 1) >= 0.2   # the least stress is not near zero
  - sigma_max <= 12 MPa
question: >
  A short timber strut has a rectangular section, {{ b }} wide and {{ t }} thick. It carries a compressive load of {{ W }},
  parallel to its axis. The load is central across the thickness, but is {{ e }} from the centre along the width.
figure: cross_section(rectangle(b, t), load=W, e=e)
steps:
  A: rectangle_area(b, t)
  sigma_direct:
    is: direct_stress(W, A)
    symbol: \sigma_d
    ask: the direct stress
    objective: false   # one division, with few likely slips
    unit: MPa
    example: 2
  M:
    is: W * e
    find: Bending moment
    mistakes:
      arm measured from the edge: W * (b / 2 - e)
  Z: {is: 'rectangle_section_modulus(t, b)', say: The strut bends in the plane of its width.}
  sigma_bending:
    is: outer_fibre_stress(M, Z)
    symbol: \sigma_b
    ask: the greatest stress from bending alone
    unit: MPa
    example: 1.2
  sigma_max:
    is: eccentric_greatest_stress(sigma_direct, sigma_bending)
    ask: the resultant stress at the edge nearer the load
    sign: compression positive
    unit: MPa
    example: 3.2
  sigma_min:
    is: eccentric_least_stress(sigma_direct, sigma_bending)
    ask: the resultant stress at the edge farther from the load
    sign: compression positive
    unit: MPa
    example: 0.8
