id: 6B09
title: Formula for the growth in volume of a thin cylinder
type: B
note: None of the tutorial's options is right; they are copies of the next question's.
symbols: {p: 2 MPa, d: 800 mm, t: 10 mm, V: 1 m**3, E: 200 GPa, nu: 0.3}
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h}
  sigma_long: {is: 'thin_longitudinal_stress(p, d, t)', symbol: \sigma_l}
  epsilon_h: {is: 'shell_strain(sigma_hoop, sigma_long, E, nu)', find: Hoop strain}
  epsilon_l: {is: 'shell_strain(sigma_long, sigma_hoop, E, nu)', find: Longitudinal strain}
question: >
  A seamless thin cylinder with closed ends has a bore $d$, a wall $t$ and a capacity $V$. Its elastic constants are $E$ and
  $\nu$. An internal pressure $p$ increases its capacity by
choice:
  pattern: p * d * V * <bracket> / (<divisor> * t * E)
  equals: cylinder_volumetric_strain(epsilon_h, epsilon_l) * V
  slots:
    bracket:
      right: 5 - 4 * nu
      wrong:
        Poisson's term added: 5 + 4 * nu
        longitudinal strain doubled instead of the hoop strain: 4 - 5 * nu
        hoop strain counted once in the volume: 3 - 3 * nu
    divisor: {right: 4, wrong: {diameter put in a stress formula that takes the radius: 2, radius put in a stress formula that takes the diameter: 8}}
explanation: >
  The strains are $\varepsilon_h = pd(2 - \nu)/(4tE)$ and $\varepsilon_l = pd(1 - 2\nu)/(4tE)$. So
  $\delta V = V(2\varepsilon_h + \varepsilon_l) = pdV(5 - 4\nu)/(4tE)$.
