id: 6A05
title: Largest diameter, and largest pressure, of a boiler with seams
type: A
twins: [6A06]
note: The tutorial names the two joints the other way round. Here the longitudinal seam carries the hoop stress.
given:
  t:         {from: 12, to: 24, step: 1, unit: mm, example: 15}
  sigma_max: {from: 90, to: 130, step: 10, unit: MPa, example: 120}
  eta_long:  {from: 0.7, to: 0.85, step: 0.05, symbol: \eta_l, example: 0.7}
  eta_circ:  {from: 0.3, to: 0.5, step: 0.05, symbol: \eta_c, example: 0.3}
  p:         {from: 1.25, to: 2.5, step: 0.25, unit: MPa, example: 2}
  d:         {from: 1.2, to: 2.2, step: 0.1, unit: m, example: 1.5}
require:
  - abs(2 * eta_circ / eta_long - 1) >= 0.1   # so that it matters which seam is checked
question: >
  A cylindrical boiler with closed ends is to be made of {{ t }} plate. The longitudinal seams are
  {{ eta_long | percent }} efficient and the circumferential seams {{ eta_circ | percent }}. The tensile stress may not
  exceed {{ sigma_max }} at either kind of seam.
figure: thin_cylinder(t=t, seams=[eta_long, eta_circ])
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
  d_1: thin_hoop_diameter(sigma_1, p, t)
  d_2: thin_longitudinal_diameter(sigma_2, p, t)
  max_diameter:
    is: weaker_seam_limit(d_1, d_2)
    symbol: d_{\max}
    ask: the largest bore for a working pressure of {{ p }}
    unit: mm
    example: 1080
  p_1: thin_hoop_pressure(sigma_1, d, t)
  p_2: thin_longitudinal_pressure(sigma_2, d, t)
  max_pressure:
    is: weaker_seam_limit(p_1, p_2)
    symbol: p_{\max}
    ask: the largest working pressure for a bore of {{ d }}
    unit: MPa
    example: 1.44
