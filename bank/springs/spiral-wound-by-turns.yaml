id: 5A16
title: A flat spiral spring given a number of turns
type: A
note: >
  The tutorial takes the winding angle as Tl/(EI), and prints 7.73 N mm, 247.4 MPa and 218.56 N mm. A pinned outer end
  gives 1.25 Tl/(EI), which the question states; the other theory is a named mistake. To swap them, set the value of c
  to 1, and the three examples to 7.73126, 247.4 and 218.596. The question's wording follows.
given:
  b:       {from: 5, to: 20, step: 1, unit: mm, example: 6}
  t:       {from: 0.25, to: 0.6, step: 0.05, unit: mm, example: 0.25}
  l:       {from: 3, to: 12, step: 0.5, unit: m, example: 12}
  n_turns: {from: 4, to: 12, step: 1, symbol: N, example: 9}
  E:       {from: 200, to: 210, step: 5, unit: GPa, example: 210}
  c:       {value: 1.25}
require:
  - 15 * t <= b <= 40 * t
  - 180 MPa <= bending_stress <= 900 MPa
question: >
  The spindle of a flat spiral spring is given {{ n_turns }} turns from rest. The strip is {{ b }} wide, {{ t }} thick and
  {{ l }} long, with $E = {{ E }}$. Its outer end is pinned: take the greatest bending moment as twice the torque $T$ at
  the spindle, and the winding angle in radians as ${% if c != 1 %}{{ c }}\,{% endif %}Tl/(EI)$,
  where $l$ is the strip's length and $I$ its second moment of area. The turns do not touch.
figure: spiral_spring(b, t, l)
without: [plates treated as one solid beam, the whole load put on one plate, width and depth swapped]
steps:
  theta: {is: spindle_angle(n_turns), unit: rad}
  I: rectangle_second_moment(b, t)
  torque:
    is: spiral_torque_for_angle(theta, l, E, I, c)
    symbol: T
    ask: the torque at the spindle
    unit: N*mm
    example: 6.18501
  M: spiral_peak_moment(torque)
  bending_stress:
    is: leaf_stress(M, 1, b, t)
    symbol: \sigma
    ask: the greatest bending stress in the strip
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 197.92
  strain_energy:
    is: spring_energy(torque, theta)
    symbol: U
    ask: the energy stored
    unit: N*mm
    example: 174.877
