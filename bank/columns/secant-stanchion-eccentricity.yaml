id: 2A20
title: Greatest eccentricity of the load on a built-up stanchion
type: A
twins: [2B25]
gives_away: [2B02]
given:
  A:           {from: 7000, to: 12000, step: 250, unit: mm**2, example: 8554}
  I:           {from: 35e6, to: 90e6, step: 5e6, unit: mm**4, example: 44.923e6}
  y_c:         {one_of: [125, 140, 150], unit: mm, example: 125}
  l_e:         {from: 4, to: 7, step: 0.5, unit: m, example: 3}
  P:           {from: 250, to: 600, step: 25, unit: kN, example: 300}
  sigma_allow: {from: 70, to: 120, step: 10, unit: MPa, example: 70}
  E:           {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 0.5 <= radius_of_gyration(I, A) / y_c <= 0.68
  - 0.3 <= sigma_d / sigma_allow <= 0.7
  - 0.08 <= P / euler_load(E, I, l_e) <= 0.35
question: >
  A steel stanchion of two channels and two plates has an area of {{ A }} and an effective length of {{ l_e }}. A load
  of {{ P }}, parallel to its axis, is offset so as to bend it about an axis for which the second moment of area is
  {{ I }} and the extreme fibres are {{ y_c }} away. The compressive stress may not exceed {{ sigma_allow }}. Use the
  secant formula, with Young's modulus {{ E }}.
figure: column(l_e, 'pinned-pinned', load=P, e='e')
steps:
  sigma_d: {is: P / A, find: Direct stress}
  sigma_b:
    is: sigma_allow - sigma_d
    ask: the greatest bending stress that can be allowed
    unit: MPa
    objective: false
    mistakes:
      direct stress dropped: sigma_allow
      direct stress added to the allowable stress: sigma_allow + sigma_d
      direct stress taken as the bending stress: sigma_d
  m: {is: 'secant_factor(P, E, I, l_e)', say: The angle is in radians.}
  e_max:
    is: secant_eccentricity(sigma_b, P, m, y_c, I)
    ask: the greatest eccentricity that the load may have
    unit: mm
    example: 40.2807
