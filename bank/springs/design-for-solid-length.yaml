id: 5A05
title: Designing a compression spring to a solid length
type: A
note: The tutorial prints a radius of 17.68 mm, because it rounds π/6 to 0.52 and then cubes it.
given:
  k:       {from: 800, to: 3000, step: 100, unit: N/m, example: 900}
  W:       {from: 40, to: 120, step: 5, unit: N, example: 45}
  tau_max: {from: 120, to: 240, step: 10, unit: MPa, example: 120}
  l_solid: {from: 30, to: 70, step: 5, unit: mm, symbol: l_s, example: 45}
  G:       {from: 40, to: 46, step: 2, unit: GPa, example: 40}
require:
  - 6 <= 2 * mean_coil_radius / wire_diameter <= 12
  - 7 <= n_exact <= 22
  - l_solid + W / k <= 8 * mean_coil_radius   # too short to buckle
  - round_up(0.993 * n_exact) == round_up(1.007 * n_exact)   # the same count from a rounded diameter
question: >
  A close-coiled bronze compression spring is to have a stiffness of {{ k }}, and a greatest shear stress of
  {{ tau_max }} under a load of {{ W }}. Its solid length, the number of coils times the diameter of the wire, is to be
  {{ l_solid }}. Take the modulus of rigidity as {{ G }} and all coils as active. Neglect direct shear, and do not apply
  Wahl's factor. Size the wire and the coils without rounding the number of coils.
figure: helical_spring(coil('d', R='R'), load=W, sense='compressive')
steps:
  wire_diameter:
    is: close_coil_wire_for_solid_length(W, tau_max, k, l_solid, G)
    say: >
      The stress gives $R = \pi d^3\tau/(16W)$, and the solid length gives $n = l_s/d$. Putting both in
      $k = Gd^4/(64R^3n)$ leaves $d$ as the only unknown.
    symbol: d
    ask: the diameter of the wire
    unit: mm
    example: 3.22001
    mistakes:
      coil diameter put for the radius in the stiffness: close_coil_wire_for_solid_length(W, tau_max, 8 * k, l_solid, G)
      coil radius put for the diameter in the stiffness: close_coil_wire_for_solid_length(W, tau_max, k / 8, l_solid, G)
  mean_coil_radius:
    is: close_coil_radius_for_stress(W, tau_max, wire_diameter)
    symbol: R
    ask: the mean radius of the coils
    unit: mm
    example: 17.4812
    mistakes:
      diameter given for the radius: 2 * right
      radius halved again: right / 2
  n_exact: {is: l_solid / wire_diameter, find: Coils in the solid length}
  number_of_coils:
    is: spring_whole_count(n_exact)
    symbol: n
    ask: the number of coils, rounded up to a whole number
    whole: true
    plausible: [2, 50]
    example: 14
