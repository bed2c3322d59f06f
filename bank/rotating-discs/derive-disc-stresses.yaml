id: RC02
title: Derive the stresses in a solid rotating disc
type: C
extra: true
twins: [R02, RB02]
working: N m
given:
  D:   {from: 300, to: 900, step: 50, unit: mm, example: 500}
  N:   {from: 3000, to: 9000, step: 250, unit: rpm, symbol: \omega, example: 6000}
  rho: {one_of: [7800, 7850], unit: kg/m**3, example: 7800}
  nu:  {one_of: [0.28, 0.29, 0.3], example: 0.3}
require:
  - 30 MPa <= sigma_0 <= 180 MPa
written: >
  From equilibrium and compatibility, derive the radial and hoop stresses in a thin solid disc of uniform thickness that spins
  about its axis with a free rim. Say where they are greatest.
rubric:
  - {marks: 2, point: 'In plane stress, equilibrium gives $d(r\sigma_r)/dr - \sigma_h + \rho\omega^2r^2 = 0$.'}
  - {marks: 1.5, point: 'With a radial movement $u$, the strains are $du/dr$ and $u/r$; applies Hooke''s law.'}
  - {marks: 2, point: 'Integrates to $\sigma_r = A - B/r^2 - (3 + \nu)\rho\omega^2r^2/8$ and $\sigma_h = A + B/r^2 - (1 + 3\nu)\rho\omega^2r^2/8$.'}
  - {marks: 1.5, point: '$B = 0$, and a free rim gives $A = (3 + \nu)\rho\omega^2R^2/8$, which is the greatest stress, at the centre.'}
model_answer: |
  The disc is thin and elastic, so it has no axial stress. The radial forces on an element at radius $r$ give

  $$\frac{d(r\sigma_r)}{dr} - \sigma_h + \rho\omega^2r^2 = 0$$

  If that radius grows by $u$, Hooke's law gives $E\,du/dr = \sigma_r - \nu\sigma_h$ and $Eu/r = \sigma_h - \nu\sigma_r$. Eliminate $u$, and use equilibrium:

  $$\frac{d(\sigma_r + \sigma_h)}{dr} = -(1 + \nu)\rho\omega^2r$$

  So $\sigma_r + \sigma_h = 2A - (1 + \nu)\rho\omega^2r^2/2$. Put this into the first equation, and integrate:

  $$\sigma_r = A - \frac{B}{r^2} - \frac{3 + \nu}{8}\rho\omega^2r^2$$

  $$\sigma_h = A + \frac{B}{r^2} - \frac{1 + 3\nu}{8}\rho\omega^2r^2$$

  The stresses at the centre are finite, so $B = 0$. At the rim, $r = R$ and $\sigma_r = 0$, so

  $$A = \frac{3 + \nu}{8}\rho\omega^2R^2$$

  Both stresses equal $A$ at the centre, and are greatest there.
question: A thin solid disc of {{ D }} diameter spins at {{ N }}. Its density is {{ rho }}, and its Poisson's ratio is {{ nu }}.
steps:
  R: {is: D / 2, find: Outside radius}
  sigma_0:
    is: solid_disc_centre_stress(rho, N, R, nu)
    ask: the greatest tensile stress in the disc
    unit: MPa
    weight: 3
    example: 79.3886
