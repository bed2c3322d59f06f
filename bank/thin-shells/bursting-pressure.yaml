id: 6A02
title: Bursting pressure of a seamless tube
type: A
twins: [6C02]
given:
  d:              {from: 50, to: 160, step: 5, unit: mm, example: 60}
  t:              {from: 1.5, to: 5, step: 0.5, unit: mm, example: 2}
  sigma_ultimate: {from: 340, to: 500, step: 20, unit: MPa, symbol: \sigma_u, example: 380}
require:
  - 22 <= d / t <= 70
question: >
  A seamless steel tube has a bore of {{ d }} and a wall {{ t }} thick. Take it to burst when the hoop stress, worked from
  these sizes, reaches the ultimate strength of {{ sigma_ultimate }}.
figure: pipe(d, t, 'p')
steps:
  bursting_pressure:
    is: thin_hoop_pressure(sigma_ultimate, d, t)
    symbol: p
    ask: the bursting pressure
    unit: MPa
    example: 25.3333
