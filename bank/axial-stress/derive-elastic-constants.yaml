id: NC01
title: Derive the relations between the elastic constants
type: C
extra: true
twins: [NB01]
given:
  E:  {from: 70, to: 210, step: 5, unit: GPa, example: 200}
  nu: {from: 0.26, to: 0.35, step: 0.01, example: 0.3}
written: >
  For an isotropic elastic material, derive expressions for the shear modulus and the bulk modulus in terms of Young's modulus
  and Poisson's ratio. What upper limit do they set on Poisson's ratio?
rubric:
  - {marks: 1.5, point: 'A pure shear $\tau$ is a tension $\tau$ and a compression $\tau$ along the diagonals.'}
  - {marks: 2, point: 'The diagonal strain is both $\tau(1 + \nu)/E$ and $\tau/(2G)$, so $E = 2G(1 + \nu)$.'}
  - {marks: 2.5, point: 'Under a pressure $p$, each strain is $p(1 - 2\nu)/E$ and the volumetric strain is three times that; so $E = 3K(1 - 2\nu)$.'}
  - {marks: 1, point: '$K$ must be positive, so $\nu$ cannot exceed 0.5.'}
model_answer: |
  A square element in pure shear $\tau$ has a tension $\tau$ along one diagonal, and a compression $\tau$ along the other. By Hooke's law the first diagonal has a strain $\tau/E + \nu\tau/E$. By geometry, its strain is half of the shear strain $\tau/G$. So

  $$\frac{\tau(1 + \nu)}{E} = \frac{\tau}{2G}, \qquad G = \frac{E}{2(1 + \nu)}$$

  Now put a pressure $p$ on every face of a cube. Each edge is shortened by its own stress and lengthened by the other two, so its strain is $p(1 - 2\nu)/E$. For small strains the volumetric strain is the sum of the three, and by definition it is $p/K$. So

  $$\frac{3p(1 - 2\nu)}{E} = \frac{p}{K}, \qquad K = \frac{E}{3(1 - 2\nu)}$$

  A body cannot swell under pressure, so $\nu$ cannot exceed 0.5. At that value the material is incompressible.
question: An isotropic alloy has a Young's modulus of {{ E }} and a Poisson's ratio of {{ nu }}.
steps:
  G: {is: 'isotropic_shear_modulus(E, nu)', ask: the shear modulus, unit: GPa, weight: 1.5, example: 76.9231}
  K: {is: 'isotropic_bulk_modulus(E, nu)', ask: the bulk modulus, unit: GPa, weight: 1.5, example: 166.667}
