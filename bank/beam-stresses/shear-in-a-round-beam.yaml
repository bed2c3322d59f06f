id: N20
title: Shear stress in a round beam
type: A
extra: true
twins: [NB23]
given:
  d: {from: 120, to: 300, step: 10, unit: mm, example: 150}
  V: {from: 4, to: 40, step: 0.5, unit: kN, example: 7}
require:
  - 250 kPa <= tau_max <= 1200 kPa
question: >
  A round timber pole of {{ d }} diameter is used as a beam. At one section the shear force is {{ V }}. Take the shear stress
  as uniform across the width at each level.
figure: cross_section(circle(d))
steps:
  A: circle_area(d)
  tau_mean:
    is: V / A
    ask: the mean shear stress over the section
    unit: kPa
    example: 396.119
    mistakes:
      section taken as in double shear: right / 2
      half of the area taken to carry the shear: 2 * right
  tau_max:
    is: circle_greatest_shear(tau_mean)
    say: It is at the neutral axis, where $Q = d^3/12$ and the width is $d$.
    ask: the greatest shear stress on the section
    unit: kPa
    example: 528.159
