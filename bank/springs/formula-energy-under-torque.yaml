id: 5B03
title: Energy of a close-coiled spring in terms of its stress
type: B
gives_away: [3C03, 5B10]
symbols: {T: 4 N*m, W: 300 N, R: 30 mm, n: 10, d: 6 mm, E: 200 GPa, G: 80 GPa}
steps:
  V: circle_area(d) * 2 * pi * R * n
  sigma: coil_bending_stress(T, d)
  tau: close_coil_stress(W, R, d)
cases:
  torque:
    question: >
      A close-coiled helical spring of round wire, whose volume is $V$, is wound up by a torque about its axis until the
      greatest bending stress is $\sigma$. With Young's modulus $E$ and modulus of rigidity $G$, the energy stored is
    choice:
      pattern: sigma**2 * V / (<divisor> * <modulus>)
      equals: spring_energy(T, close_coil_winding_angle(T, R, n, E, d))
      slots:
        divisor:
          right: 8
          wrong: {stress taken as uniform: 2, divisor for torsion used: 4, divisor for rectangular wire used: 6, the half applied twice: 16}
        modulus:
          right: E
          wrong: {modulus of rigidity used for bending: G}
    explanation: >
      The torque bends the whole wire with a uniform moment $M = \sigma I/(d/2)$. So $U = M^2l/(2EI) = 2\sigma^2Il/(Ed^2)$,
      and since $I = Ad^2/16$ for round wire, $U = \sigma^2V/(8E)$.
  load:
    question: >
      A close-coiled helical spring of round wire, whose volume is $V$, is stretched by an axial load until the greatest
      shear stress is $\tau$. Neglect direct shear and Wahl's factor. With Young's modulus $E$ and modulus of rigidity $G$,
      the energy stored is
    choice:
      pattern: tau**2 * V / (<divisor> * <modulus>)
      equals: spring_energy(W, close_coil_deflection(W, R, n, G, d))
      slots:
        divisor:
          right: 4
          wrong: {stress taken as uniform: 2, divisor for bent round wire used: 8, divisor for a bent strip used: 6}
        modulus:
          right: G
          wrong: {Young's modulus used for torsion: E}
    explanation: >
      The load twists the whole wire with a uniform torque $T = \tau J/(d/2)$. So $U = T^2l/(2GJ) = 2\tau^2Jl/(Gd^2)$, and
      since $J = Ad^2/8$ for round wire, $U = \tau^2V/(4G)$.
