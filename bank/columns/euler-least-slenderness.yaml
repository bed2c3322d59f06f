id: 2A08
title: Least slenderness ratio for Euler's formula
type: A
twins: [2C02]
gives_away: [2B04, 2B09, 2B18]
note: The tutorial asks for a maximum, but the limit is a minimum, and it rounds 79.25 up to 80.
given:
  sigma_c: {from: 240, to: 450, step: 5, unit: MPa, example: 330}
  E:       {from: 195, to: 210, step: 5, unit: GPa, example: 210}
question: >
  A steel for columns has a crushing stress of {{ sigma_c }} and a Young's modulus of {{ E }}. Treat it as elastic up to
  the crushing stress.
steps:
  slenderness_min:
    is: euler_limit(E, sigma_c)
    say: Euler's stress, $\pi^2 E/(l_e/k)^2$, may not exceed the crushing stress.
    symbol: (l_e/k)_{\min}
    ask: the least slenderness ratio $l_e/k$ at which Euler's formula holds
    example: 79.2506
