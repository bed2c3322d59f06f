id: 5B05
title: Energy in each unit volume of a flat spiral spring
type: B
twins: [5A15, 5A16]
note: >
  This item states the tutorial's winding angle, Tl/(EI). With 1.25 Tl/(EI) the result would be 5σ²/(96E). Its twins
  state that other angle, so one paper never gives both.
symbols: {T: 30 N*mm, b: 6 mm, t: 0.3 mm, l: 3 m, E: 200 GPa}
steps:
  sigma: leaf_stress(spiral_peak_moment(T), 1, b, t)
question: >
  A flat spiral spring of rectangular strip, $l$ long, is wound by a torque $T$. For this question take the greatest
  bending moment as $2T$ and the winding angle as $Tl/(EI)$. In terms of the greatest bending stress $\sigma$, the energy
  stored in each unit of the strip's volume is, on average,
choice:
  equals: spring_energy(T, spiral_winding_angle(T, l, E, rectangle_second_moment(b, t), 1)) / (b * t * l)
  right: sigma**2 / (24 * E)
  wrong:
    greatest moment taken as equal to the torque: sigma**2 / (6 * E)
    the half dropped from the stored energy: sigma**2 / (12 * E)
    result for round wire used: sigma**2 / (8 * E)
    round wire assumed, with the moment 2T: sigma**2 / (32 * E)
    the half in the stored energy applied twice: sigma**2 / (48 * E)
    the 2 between moment and torque applied twice: sigma**2 / (96 * E)
explanation: >
  The stress is $\sigma = 6(2T)/(bt^2)$, so $T = \sigma bt^2/12$. The energy is $U = T\theta/2 = T^2l/(2EI)$, and with
  $I = bt^3/12$ this is $\sigma^2btl/(24E)$. The volume is $btl$.
