id: T01
title: Lamé's stresses in a closed thick cylinder
type: A
extra: true
twins: [TB02, TC01]
given:
  d: {from: 100, to: 240, step: 20, unit: mm, example: 200}
  D: {from: 180, to: 400, step: 20, unit: mm, example: 320}
  p: {from: 25, to: 90, step: 5, unit: MPa, example: 40}
  r: {from: 65, to: 160, step: 5, unit: mm, example: 125}
require:
  - 1.4 * d <= D <= 2.4 * d
  - 0.15 <= (2 * r - d) / (D - d) <= 0.7
  - hoop_inner <= 200 MPa
question: >
  A thick steel cylinder with closed ends has a bore of {{ d }} and an outside diameter of {{ D }}. It holds an internal
  pressure of {{ p }}. Use Lamé's equations, at a section far from the ends. A point in the wall lies at a radius of {{ r }}.
figure: thick_cylinder(d, D, p, r)
steps:
  A:
    is: lame_constant_a(p, d, D)
    say: The radial stress $A - B/r^2$ is $-p$ at the bore, and zero at the outside.
  B: lame_constant_b(A, D)
  r_i: {is: d / 2, find: Radius of the bore}
  hoop_inner:
    is: lame_hoop_stress(A, B, r_i)
    symbol: \sigma_{hi}
    ask: the hoop stress at the bore
    sign: tension positive
    unit: MPa
    example: 91.2821
    mistakes:
      thin-wall formula used: p * d / (D - d)
      pressure taken as the hoop stress at the bore: p
  r_o: {is: D / 2, find: Outside radius}
  hoop_outer:
    is: lame_hoop_stress(A, B, r_o)
    symbol: \sigma_{ho}
    ask: the hoop stress at the outside
    sign: tension positive
    unit: MPa
    example: 51.2821
    mistakes:
      thin-wall formula used: p * d / (D - d)
  hoop_at_r:
    is: lame_hoop_stress(A, B, r)
    symbol: \sigma_h
    ask: the hoop stress at the point in the wall
    sign: tension positive
    unit: MPa
    example: 67.6513
  radial_at_r:
    is: lame_radial_stress(A, B, r)
    symbol: \sigma_r
    ask: the radial stress at the point in the wall
    sign: tension positive
    unit: MPa
    example: -16.3692
    mistakes:
      radial stress taken to fall linearly: -p * (D - 2 * r) / (D - d)
  sigma_longitudinal:
    is: A
    say: The wall carries the force on an end uniformly, and $pd^2/(D^2 - d^2)$ is $A$.
    symbol: \sigma_l
    ask: the longitudinal stress
    sign: tension positive
    unit: MPa
    example: 25.641
    mistakes:
      thin-wall formula used: p * d / (2 * (D - d))
  tau_max:
    is: thick_greatest_shear(hoop_inner, p)
    say: It is half the difference of the hoop and radial stresses at the bore.
    ask: the greatest shear stress in the wall
    unit: MPa
    example: 65.641
