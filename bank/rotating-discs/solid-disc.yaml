id: R02
title: Stresses in a solid rotating disc
type: A
extra: true
twins: [RC02]
working: N m
given:
  D:   {from: 400, to: 900, step: 50, unit: mm, example: 600}
  rho: {one_of: [7800, 7850], unit: kg/m**3, example: 7800}
  nu:  {one_of: [0.28, 0.29, 0.3], example: 0.3}
  N:   {from: 3000, to: 8000, step: 500, unit: rpm, symbol: \omega, example: 4000}
  r:   {from: 100, to: 350, step: 25, unit: mm, example: 200}
require:
  - 0.22 * D <= r <= 0.42 * D
  - 30 MPa <= sigma_max <= 180 MPa
question: >
  A thin solid steel disc, of uniform thickness and {{ D }} diameter, spins about its axis at {{ N }}. Its rim is free. Take
  the density as {{ rho }} and Poisson's ratio as {{ nu }}. A point on the disc lies at a radius of {{ r }}.
figure: rotating_disc(D, N, r=r)
steps:
  R: {is: D / 2, find: Outside radius}
  sigma_max:
    is: solid_disc_centre_stress(rho, N, R, nu)
    say: The hoop and radial stresses are equal at the centre, and greatest there.
    symbol: \sigma_0
    ask: the greatest tensile stress in the disc
    unit: MPa
    example: 50.8087
  hoop_outer:
    is: solid_disc_hoop_stress(sigma_max, R, nu, R)
    say: At the rim, $r = R$.
    symbol: \sigma_{ho}
    ask: the hoop stress at the rim
    unit: MPa
    example: 21.5552
  hoop_at_r:
    is: solid_disc_hoop_stress(sigma_max, R, nu, r)
    symbol: \sigma_h
    ask: the hoop stress at the point
    unit: MPa
    example: 37.8072
  radial_at_r:
    is: solid_disc_radial_stress(sigma_max, R, r)
    symbol: \sigma_r
    ask: the radial stress at the point
    unit: MPa
    example: 28.2271
