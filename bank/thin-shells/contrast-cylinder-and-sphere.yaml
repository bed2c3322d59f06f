id: 6C04
title: Contrast cylindrical and spherical shells
type: C
twins: [6B09, 6B11, 6B14]
gives_away: [6B04]
given:
  d:     {from: 1, to: 3, step: 0.1, unit: m, example: 2}
  p:     {from: 1, to: 3, step: 0.2, unit: MPa, example: 1.8}
  sigma: {from: 80, to: 140, step: 10, unit: MPa, example: 100}
require:
  - 8 mm <= t_cylinder <= 40 mm
written: >
  Contrast thin cylindrical and spherical shells under internal pressure: their form, their stresses, the walls that they
  need, their volumetric strains and their practical merits.
rubric:
  - {marks: 1, point: 'A cylinder is curved one way and needs end closures; a sphere is curved equally in all directions.'}
  - {marks: 2, point: 'A cylinder has $pd/(2t)$ and $pd/(4t)$; a sphere has $pd/(4t)$ in every direction.'}
  - {marks: 1, point: 'For the same pressure, diameter and stress, the sphere needs half the wall.'}
  - {marks: 2, point: 'The volumetric strains are $pd(5 - 4\nu)/(4tE)$ and $3pd(1 - \nu)/(4tE)$.'}
  - {marks: 1, point: 'The sphere uses less material for its capacity; the cylinder is easier to make.'}
model_answer: |
  A cylinder is curved one way, and must be closed by ends. A sphere is curved equally in all directions. So a cylinder has two different stresses, and a sphere the same one everywhere:

  $$\sigma_h = \frac{pd}{2t}, \qquad \sigma_l = \frac{pd}{4t}, \qquad \sigma_{\text{sphere}} = \frac{pd}{4t}$$

  For the same pressure, diameter and allowed stress, the sphere needs half the wall. For the same wall it also swells less, the volumetric strains of cylinder and sphere being

  $$\frac{pd}{4tE}(5 - 4\nu), \qquad \frac{3pd}{4tE}(1 - \nu)$$

  The sphere uses the least material for its capacity, but its plates must be pressed to a double curve. A cylinder is rolled from flat plate, and is easier to support and carry.
question: A seamless vessel of {{ d }} inside diameter is to hold {{ p }}, with a stress of at most {{ sigma }}.
steps:
  t_cylinder:
    is: thin_cylinder_wall(p, d, sigma)
    symbol: t_c
    ask: the least wall thickness if it is a cylinder
    unit: mm
    weight: 2
    example: 18
  t_sphere:
    is: t_cylinder / 2
    symbol: t_s
    ask: the least wall thickness if it is a sphere
    unit: mm
    example: 9
    mistakes:
      cylinder's hoop formula used for a sphere: t_cylinder
