id: 5B19
title: Coil diameter for a stated stress
type: B
given:
  d:       {from: 4, to: 10, step: 1, unit: mm, example: 6}
  W:       {from: 150, to: 800, step: 10, unit: N, example: 200}
  tau_max: {from: 80, to: 300, step: 10, unit: MPa, example: 80}
  delta:   {from: 10, to: 60, step: 2, unit: mm, example: 11}
  G:       {value: 84, unit: GPa}
require:
  - 2.75 * d <= R <= 6 * d
  - 4 <= close_coil_turns(G, d, R, W / delta) <= 25
question: >
  Under an axial load of {{ W }}, a close-coiled helical spring is to deflect by {{ delta }} with a greatest shear stress of
  {{ tau_max }}. Its wire has a diameter of {{ d }} and a modulus of rigidity of {{ G }}. Neglect direct shear, and do not
  apply Wahl's factor.
figure: helical_spring(coil(d, 'D'), load=W)
steps:
  R:
    is: close_coil_radius_for_stress(W, tau_max, d)
    say: 'The stress alone fixes the radius, since the torque $WR$ equals $\pi d^3\tau/16$.'
  mean_coil_diameter:
    is: 2 * R
    symbol: D
    ask: the mean diameter of the coils
    unit: mm
    plausible: [2 * d, 40 * d]
    example: 33.9292
    mistakes:
      radius given for the diameter: R
      diameter doubled again: 2 * right
      outside diameter given for the mean: right + d
      inside diameter given for the mean: right - d
