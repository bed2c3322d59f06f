id: NB01
title: Relations between the elastic constants
type: B
extra: true
twins: [NC01]
symbols: {E: 200 GPa, nu: 0.27}
cases:
  shear:
    question: An isotropic material has Young's modulus $E$ and Poisson's ratio $\nu$. Its shear modulus is
    choice:
      pattern: E / (<factor> * (<bracket>))
      equals: isotropic_shear_modulus(E, nu)
      slots:
        factor: {right: 2, wrong: {the 3 of the bulk modulus used: 3, the 2 applied twice: 4}}
        bracket: {right: 1 + nu, wrong: {bracket of the bulk modulus used: 1 - 2 * nu, Poisson's term given the wrong sign: 1 - nu}}
    explanation: A pure shear $\tau$ strains a diagonal by $\tau(1 + \nu)/E$, which is half of the shear strain $\tau/G$.
  bulk:
    question: An isotropic material has Young's modulus $E$ and Poisson's ratio $\nu$. Its bulk modulus is
    choice:
      pattern: E / (<factor> * (<bracket>))
      equals: isotropic_bulk_modulus(E, nu)
      slots:
        factor: {right: 3, wrong: {the 2 of the shear modulus used: 2, six faces counted instead of three directions: 6}}
        bracket: {right: 1 - 2 * nu, wrong: {bracket of the shear modulus used: 1 + nu, Poisson's term given the wrong sign: 1 + 2 * nu}}
    explanation: A pressure $p$ on every face shortens each edge by a strain $p(1 - 2\nu)/E$. The volumetric strain is three times that.
