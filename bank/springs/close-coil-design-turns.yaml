id: 5B18
title: Coils for a stated stress and deflection
type: B
twins: [5B19]
given:
  d:       {from: 5, to: 9, step: 1, unit: mm, example: 6}
  W:       {from: 150, to: 800, step: 25, unit: N, example: 200}
  tau_max: {from: 120, to: 300, step: 20, unit: MPa, example: 80}
  delta:   {from: 20, to: 70, step: 2, unit: mm, example: 11}
  G:       {from: 78, to: 84, step: 2, unit: GPa, example: 84}
require:
  - 2.75 * d <= R <= 6 * d
  - 7 <= n_exact <= 20
  - round_up(0.985 * n_exact) == round_up(1.015 * n_exact)   # the same count from a rounded radius
question: >
  A close-coiled helical spring of {{ d }} diameter wire is designed so that an axial load of {{ W }} gives a greatest shear
  stress of {{ tau_max }} and a deflection of {{ delta }}. Take the modulus of rigidity as {{ G }}. Neglect direct shear, do
  not apply Wahl's factor, and do not round the diameter of the coils.
figure: helical_spring(coil(d, 'D'), load=W)
steps:
  R:
    is: close_coil_radius_for_stress(W, tau_max, d)
    say: 'The torque $WR$ equals $\pi d^3\tau/16$.'
  k:
    is: spring_stiffness(W, delta)
    mistakes:
      mean load used in the stiffness: right / 2
      load doubled, as if it were applied suddenly: 2 * right
  n_exact:
    is: close_coil_turns(G, d, R, k)
    mistakes:
      coil diameter put where the radius belongs: close_coil_turns(G, d, 2 * R, k)
      coil radius put in a formula that takes the diameter: close_coil_turns(G, d, R / 2, k)
  number_of_coils:
    is: spring_whole_count(n_exact)
    symbol: n
    ask: the number of active coils, rounded up to a whole number
    whole: true
    plausible: [2, 50]
    example: 20
