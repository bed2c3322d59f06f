id: 6A06
title: Safe pressure in a drum with seams
type: A
note: The tutorial names the two joints the other way round. Here the longitudinal seam carries the hoop stress.
given:
  d:         {from: 1.25, to: 2.75, step: 0.25, unit: m, example: 2.25}
  t:         {from: 10, to: 20, step: 2, unit: mm, example: 1.2 cm}
  eta_long:  {from: 0.7, to: 0.85, step: 0.05, symbol: \eta_l, example: 0.75}
  eta_circ:  {from: 0.3, to: 0.55, step: 0.05, symbol: \eta_c, example: 0.4}
  sigma_max: {from: 90, to: 130, step: 10, unit: MPa, example: 120}
require:
  - abs(2 * eta_circ / eta_long - 1) >= 0.1   # so that it matters which seam is checked
question: >
  A closed air drum of {{ d }} bore is riveted from {{ t }} plate. The efficiency is {{ eta_long | percent }} for its
  longitudinal seams and {{ eta_circ | percent }} for its circumferential seams. The tensile stress at a seam is limited
  to {{ sigma_max }}.
figure: thin_cylinder(d, t, p='p', seams=[eta_long, eta_circ])
steps:
  sigma_1:
    is: seam_plate_stress(sigma_max, eta_long)
    find: Hoop stress allowed by the longitudinal seam
    mistakes:
      efficiencies exchanged: eta_circ * sigma_max
  sigma_2:
    is: seam_plate_stress(sigma_max, eta_circ)
    find: Longitudinal stress allowed by the circumferential seam
    mistakes:
      efficiencies exchanged: eta_long * sigma_max
  p_1:
    is: thin_hoop_pressure(sigma_1, d, t)
    ask: the pressure that the longitudinal seams alone would allow
    unit: MPa
    objective: false
  p_2:
    is: thin_longitudinal_pressure(sigma_2, d, t)
    ask: the pressure that the circumferential seams alone would allow
    unit: MPa
    objective: false
  max_pressure:
    is: weaker_seam_limit(p_1, p_2)
    symbol: p_{\max}
    ask: the greatest safe pressure
    unit: MPa
    weight: 0.5
    example: 0.96
