id: 5A15
title: A flat spiral spring wound to its allowed stress
type: A
note: >
  The tutorial takes the winding angle as Tl/(EI), and prints 0.781 J and 9.533 turns. A pinned outer end gives
  1.25 Tl/(EI), which the question states; the other theory is a named mistake. To swap them, set the value of c to 1,
  and the examples of strain_energy and winding_turns to 0.78125 and 9.5493. The question's wording follows.
given:
  b:         {from: 5, to: 20, step: 1, unit: mm, example: 5}
  t:         {from: 0.25, to: 0.8, step: 0.05, unit: mm, example: 0.25}
  l:         {from: 2, to: 6, step: 0.25, unit: m, example: 3}
  sigma_max: {from: 600, to: 1100, step: 50, unit: MPa, example: 1000}
  E:         {from: 200, to: 210, step: 5, unit: GPa, example: 200}
  c:         {value: 1.25}
require:
  - 15 * t <= b <= 40 * t
  - 3 <= winding_turns <= 15
question: >
  A flat spiral spring is made of a strip {{ b }} wide, {{ t }} thick and {{ l }} long, with $E = {{ E }}$. It is wound
  from rest until the greatest bending stress is {{ sigma_max }}. Its outer end is pinned: take the greatest bending
  moment as twice the torque $T$ at the spindle, and the winding angle in radians as
  ${% if c != 1 %}{{ c }}\,{% endif %}Tl/(EI)$,
  where $l$ is the strip's length and $I$ its second moment of area. The turns do not touch.
figure: spiral_spring(b, t, l)
without: [plates treated as one solid beam, the whole load put on one plate, width and depth swapped]
steps:
  M: {is: 'leaf_resisting_moment(sigma_max, 1, b, t)', find: Greatest bending moment}
  torque:
    is: spiral_torque_for_moment(M)
    symbol: T
    ask: the torque at the spindle
    unit: N*mm
    example: 26.0417
  I: rectangle_second_moment(b, t)
  theta: {is: 'spiral_winding_angle(torque, l, E, I, c)', unit: rad}
  strain_energy:
    is: spring_energy(torque, theta)
    symbol: U
    ask: the energy stored
    unit: J
    example: 0.976562
  winding_turns:
    is: spindle_turns(theta)
    symbol: N
    ask: the number of turns given to the spindle, not rounded to a whole number
    example: 11.9366
