id: 6A01
title: Hemispherical ends that match the cylinder's strain
type: A
given:
  d:  {from: 300, to: 1500, step: 100, unit: mm, example: 300}
  t:  {from: 6, to: 24, step: 1, unit: mm, example: 6}
  E:  {one_of: [200, 205, 208], unit: GPa, example: 208}
  nu: {one_of: [0.27, 0.28, 0.29, 0.3], example: 0.3}
require:
  - 30 <= d / t <= 120
question: >
  A thin steel cylinder of {{ d }} bore and {{ t }} wall is closed by hemispherical ends of the same steel, and holds a
  fluid under pressure. The junctions will not distort if the cylinder and the ends have the same hoop strain. Take
  Young's modulus as {{ E }} and Poisson's ratio as {{ nu }}.
figure: capsule(d, t, t_end='t_e')
steps:
  end_thickness:
    is: matched_end_thickness(t, nu)
    say: The hoop strain is $pd(2 - \nu)/(4tE)$ in the cylinder and $pd(1 - \nu)/(4t_eE)$ in the ends. Equate them.
    symbol: t_e
    ask: the thickness of the ends for equal hoop strains
    unit: mm
    example: 2.47059
    plausible: [0, t]   # the figure shows that the ends are thinner
