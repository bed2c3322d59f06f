id: R03
title: Stresses in a rotating disc with a central hole
type: A
extra: true
working: N m
given:
  D:   {from: 400, to: 900, step: 50, unit: mm, example: 600}
  d:   {from: 80, to: 260, step: 10, unit: mm, example: 150}
  rho: {one_of: [7800, 7850], unit: kg/m**3, example: 7800}
  nu:  {one_of: [0.28, 0.29, 0.3], example: 0.3}
  N:   {from: 2500, to: 6000, step: 500, unit: rpm, symbol: \omega, example: 4000}
require:
  - 0.15 * D <= d <= 0.4 * D
  - 50 MPa <= hoop_inner <= 220 MPa
question: >
  A thin steel disc of uniform thickness is {{ D }} in diameter, with a central hole of {{ d }} diameter. It spins about its axis
  at {{ N }}, and both edges are free of load. Take the density as {{ rho }} and Poisson's ratio as {{ nu }}.
figure: rotating_disc(D, N, d)
steps:
  a:
    is: d / 2
    find: Radius of the hole
    mistakes:
      diameter of the hole taken for its radius: d
  R: {is: D / 2, find: Outside radius}
  hoop_inner:
    is: holed_disc_bore_stress(rho, N, a, R, nu)
    symbol: \sigma_{hi}
    ask: the hoop stress at the edge of the hole
    unit: MPa
    example: 102.965
  hoop_outer:
    is: holed_disc_rim_stress(rho, N, a, R, nu)
    symbol: \sigma_{ho}
    ask: the hoop stress at the rim
    unit: MPa
    example: 27.9063
  r_radial_max:
    is: holed_disc_peak_radius(a, R)
    symbol: r
    ask: the radius at which the radial stress is greatest
    objective: false   # few slips land between the edges
    unit: mm
    example: 150
  radial_max:
    is: holed_disc_peak_radial_stress(rho, N, a, R, nu)
    symbol: \sigma_r
    ask: the greatest radial stress
    unit: MPa
    example: 28.5799
