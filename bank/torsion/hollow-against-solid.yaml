id: 3A07
title: A hollow shaft against a solid one of equal strength
type: A
given:
  T:       {from: 3, to: 25, step: 1, unit: kN*m, example: 10}
  tau:     {from: 45, to: 80, step: 5, unit: MPa, example: 60}
  d_ratio: {from: 0.6, to: 0.8, step: 0.05, symbol: k, example: 0.6}
question: >
  A shaft is to carry a torque of {{ T }} with a greatest shear stress of {{ tau }}. It may be solid, or hollow with a bore
  {{ d_ratio }} times its outside diameter. The material and the length are the same for both. Do not round to stock sizes.
figure: side_by_side([cross_section(circle('d_s')), cross_section(tube('D', 'd'))])
steps:
  solid_diameter:
    is: shaft_diameter_for_stress(T, tau)
    symbol: d_s
    ask: the diameter of the solid shaft
    unit: mm
    example: 94.6832
  outside_diameter:
    is: hollow_diameter_for_stress(T, tau, d_ratio)
    symbol: D
    ask: the outside diameter of the hollow shaft
    unit: mm
    example: 99.1669
  inside_diameter: {is: d_ratio * outside_diameter, symbol: d, find: Bore, unit: mm, example: 59.5001}
  weight_ratio:
    is: (outside_diameter**2 - inside_diameter**2) / solid_diameter**2
    say: The weights are in the ratio of the areas.
    symbol: W_h/W_s
    ask: the weight of the hollow shaft divided by that of the solid one
    objective: false
    example: 0.702049
    mistakes:
      ratio inverted: 1 / right
      saving in weight given: 1 - right
