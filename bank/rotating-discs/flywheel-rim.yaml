id: R01
title: Stress and safe speed of a flywheel's rim
type: A
extra: true
twins: [RC01]
working: N m
given:
  D:           {from: 0.6, to: 1.8, step: 0.1, unit: m, example: 1.2}
  rho:         {one_of: [7100, 7200, 7300], unit: kg/m**3, example: 7200}
  N:           {from: 300, to: 1000, step: 50, unit: rpm, symbol: \omega, example: 600}
  sigma_allow: {from: 12, to: 24, step: 2, unit: MPa, symbol: \sigma_a, example: 20}
require:
  - 0.2 * sigma_allow <= hoop_stress <= 0.75 * sigma_allow
question: >
  The cast-iron rim of a flywheel has a mean diameter of {{ D }} and a density of {{ rho }}. It runs at {{ N }}, and its
  permissible stress is {{ sigma_allow }}. Treat it as a thin ring, and ignore the spokes.
figure: rotating_ring(D, N)
steps:
  R: {is: D / 2, find: Mean radius}
  rim_speed: {is: 'spin_speed(N, R)', symbol: v, ask: the linear speed of the rim as it runs, unit: m/s, example: 37.6991}
  hoop_stress:
    is: spinning_ring_stress(rho, rim_speed)
    symbol: \sigma
    ask: the hoop stress at the running speed
    unit: MPa
    example: 10.2328
  N_max:
    is: spinning_ring_limit(sigma_allow, rho, R)
    symbol: \omega_{\mathrm{max}}
    ask: the greatest permissible speed of rotation
    unit: rpm
    example: 838.82
    mistakes:
      stress taken as proportional to the speed: N * sigma_allow / (rho * (N * R)**2)
