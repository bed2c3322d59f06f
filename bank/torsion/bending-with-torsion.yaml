id: 3A12
title: A shaft under bending and torsion together
type: A
given:
  d: {from: 60, to: 120, step: 5, unit: mm, example: 80}
  M: {from: 1, to: 10, step: 0.5, unit: kN*m, example: 3}
  T: {from: 1.5, to: 14, step: 0.5, unit: kN*m, example: 4.5}
require:
  - 0.45 * T <= M <= 1.3 * T
  - abs(M - T) >= 0.4 [kN*m]   # so that exchanging them shows, and the figure's arrows can be told apart
  - 30 MPa <= tau_max <= 80 MPa
question: >
  At one section, a solid steel shaft of {{ d }} diameter carries a bending moment of {{ M }} and a torque of {{ T }}.
  Consider the surface fibre that bending stretches most.
figure: shaft([segment(d=d)], torque=T, moment=M)
steps:
  T_equivalent:
    is: equivalent_torque(M, T)
    symbol: T_e
    ask: the torque that alone would give the same greatest shear stress
    unit: kN*m
    example: 5.40833
  M_equivalent: {is: 'equivalent_moment(M, T_equivalent)', symbol: M_e, unit: kN*m, example: 4.20416}
  tau_max: {is: 'solid_shaft_stress(T_equivalent, d)', ask: the greatest shear stress, unit: MPa, example: 53.7976}
  sigma_1:
    is: shaft_major_stress(M, T_equivalent, d)
    ask: the major principal stress
    sign: tension positive
    unit: MPa
    example: 83.6392
  sigma_2:
    is: shaft_minor_stress(M, T_equivalent, d)
    ask: the minor principal stress
    sign: tension positive
    unit: MPa
    example: -23.9561
