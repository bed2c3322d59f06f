id: 5A07
title: Buffer springs that stop a wagon
type: A
note: The example's data would stress the wire to about 2500 MPa. Variants stay within 700 MPa.
given:
  W:         {from: 40, to: 160, step: 10, unit: kN, example: 40}
  v:         {from: 3, to: 7, step: 0.5, unit: km/hour, example: 8}
  n_springs: {one_of: [2, 4], symbol: N, example: 4}
  delta:     {from: 120, to: 240, step: 10, unit: mm, example: 150}
  d:         {from: 22, to: 36, step: 2, unit: mm, example: 14}
  D:         {from: 140, to: 220, step: 10, unit: mm, example: 80}
  G:         {from: 78, to: 84, step: 2, unit: GPa, example: 84}
  g:         {value: 9.81, unit: m/s**2}
require:
  - 5 * d <= D <= 9 * d
  - 7 <= n_exact <= 20
  - close_coil_stress(P, R, d) <= 700 MPa
  - round_up(0.99 * n_exact) == round_up(1.01 * n_exact)   # the same count from a rounded speed
question: >
  A wagon that weighs {{ W }} runs at {{ v }} into a buffer of {{ n_springs }} identical close-coiled helical springs
  side by side. Each is of {{ d }} diameter wire, in coils of {{ D }} mean diameter, and is unloaded at first. The
  springs are designed to absorb all of the wagon's energy in a travel of {{ delta }}. Take the modulus of rigidity as
  {{ G }} and $g = {{ g }}$.
figure: helical_spring(coil(d, D), load='P', sense='compressive')
steps:
  U: {is: 'moving_weight_energy(W, v, g)', find: Kinetic energy of the wagon}
  U_1:
    is: U / n_springs
    find: Energy for each spring
    mistakes:
      energy not shared between the springs: U
      energy shared between the springs twice over: right / n_springs
  P:
    is: spring_load_for_energy(U_1, delta)
    find: Greatest load on each spring
    say: 'The load grows from nothing, so the spring stores $P\delta/2$.'
  k: {is: 'spring_stiffness(P, delta)', find: Stiffness of each spring}
  R: coil_radius(D)
  n_exact: close_coil_turns(G, d, R, k)
  number_of_coils:
    is: spring_whole_count(n_exact)
    symbol: n
    ask: the number of active coils in each spring, rounded up to a whole number
    whole: true
    plausible: [2, 50]
    example: 4
