id: 6A03
title: Wall of a water main under a head
type: A
twins: [6A04]
note: The tutorial prints 3 mm, from the previous problem's diameter and a lost 2. That wall would be stressed to 133 MPa.
given:
  d:         {from: 400, to: 1200, step: 50, unit: mm, example: 800}
  h:         {from: 50, to: 150, step: 10, unit: m, example: 100}
  sigma_max: {one_of: [18, 20, 22, 25, 30], unit: MPa, example: 20}
  w:         {one_of: [9.81, 10], unit: kN/m**3, example: 10}
require:
  - 8 mm <= thickness <= d / 25
question: >
  A cast-iron water main of {{ d }} bore works under a head of {{ h }}. Water weighs {{ w }}, and the tensile stress in
  the wall may not exceed {{ sigma_max }}.
figure: pipe(d, 't')
steps:
  p: {is: 'head_pressure(w, h)', ask: the pressure in the main, unit: MPa, objective: false}
  thickness:
    is: thin_cylinder_wall(p, d, sigma_max)
    symbol: t
    ask: the least wall thickness
    unit: mm
    weight: 2
    example: 20
