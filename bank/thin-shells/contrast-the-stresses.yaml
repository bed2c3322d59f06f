id: 6C01
title: Contrast the hoop and longitudinal stresses
type: C
twins: [6C02, 6A07, 6B02, 6B08, 6B10, 6B11, 6B12]
given:
  d: {from: 600, to: 1600, step: 50, unit: mm, example: 1000}
  t: {one_of: [8, 10, 12, 15, 18], unit: mm, example: 12}
  p: {from: 1, to: 3, step: 0.2, unit: MPa, example: 1.8}
require:
  - 40 MPa <= sigma_hoop <= 150 MPa
written: >
  Contrast the hoop and longitudinal stresses in a thin cylinder under internal pressure: their directions, causes and
  sizes, and the seams that they load.
rubric:
  - {marks: 2, point: 'The hoop stress acts round the circumference, on lengthwise sections, and is $pd/(2t)$.'}
  - {marks: 2, point: 'The longitudinal stress acts along the axis, on cross-sections, and is $pd/(4t)$.'}
  - {marks: 1, point: 'The second comes from pressure on the ends, so an open cylinder has none.'}
  - {marks: 1, point: 'Both are tensile. The hoop stress is double, and normally governs.'}
  - {marks: 1, point: 'The hoop stress loads the longitudinal seam, and the longitudinal stress the circumferential seam.'}
model_answer: |
  The hoop stress acts round the circumference, on a section along the cylinder. It resists the pressure on the curved wall. The longitudinal stress acts along the axis, on a cross-section. It resists the pressure on the ends, so a cylinder whose ends are open or held separately has none.

  $$\sigma_h = \frac{pd}{2t}, \qquad \sigma_l = \frac{pd}{4t}$$

  Both are tensile, and nearly uniform through a thin wall. The hoop stress is twice the other, so it normally decides the thickness. It pulls across the longitudinal seam, which must therefore be the stronger. The longitudinal stress pulls across the circumferential seam.
question: A seamless cylinder with closed ends, of {{ d }} bore and {{ t }} wall, holds a pressure of {{ p }}.
steps:
  sigma_hoop: {is: 'thin_hoop_stress(p, d, t)', symbol: \sigma_h, ask: the hoop stress, unit: MPa, weight: 1.5, example: 75}
  sigma_long:
    is: thin_longitudinal_stress(p, d, t)
    symbol: \sigma_l
    ask: the longitudinal stress
    unit: MPa
    weight: 1.5
    example: 37.5
