id: 6A04
title: Wall of an upright water tank with a seam
type: A
note: The tutorial gives the efficiency to the circumferential joint, but the hoop stress loads the vertical one.
given:
  h:           {from: 10, to: 25, step: 1, unit: m, example: 25}
  d:           {from: 2, to: 8, step: 0.5, unit: m, example: 2.2}
  sigma_yield: {from: 210, to: 270, step: 20, unit: MPa, symbol: \sigma_y, example: 210}
  eta_long:    {from: 0.65, to: 0.85, step: 0.05, symbol: \eta, example: 0.7}
  fos:         {one_of: [2, 2.5, 3], example: 3}
  w:           {one_of: [9.81, 10], unit: kN/m**3, example: 10}
require:
  - 4 mm <= thickness <= 20 mm
question: >
  An upright steel tank of {{ d }} inside diameter is open at the top, and holds water to a depth of {{ h }}. Water weighs
  {{ w }}. The steel yields at {{ sigma_yield }}, the factor of safety on yield is {{ fos }}, and the vertical seams are
  {{ eta_long | percent }} efficient. Ignore the restraint of the floor.
figure: tank(d, h, 't')
steps:
  p: {is: 'head_pressure(w, h)', ask: the water pressure at the base, unit: kPa, objective: false}
  sigma_allow:
    is: sigma_yield / fos
    find: Stress allowed at the seam
    mistakes:
      factor of safety left out: sigma_yield
      factor of safety applied the wrong way: sigma_yield * fos
  sigma_h: seam_plate_stress(sigma_allow, eta_long)
  thickness:
    is: thin_cylinder_wall(p, d, sigma_h)
    symbol: t
    ask: the least wall thickness at the base
    unit: mm
    weight: 2
    example: 5.61224
