id: 1C04
title: Deflection of a beam of two materials
type: C
note: The tutorial sets this question, but gives no theory for it.
working: kN m
written: >
  A beam is made of two materials, firmly joined along its length. Explain how its deflection under a given load is found.
  State your assumptions, say where its neutral axis lies, and derive an expression for its flexural rigidity.
rubric:
  - {marks: 1.5, point: 'Both materials are elastic and do not slip. Sections stay plane, so both bend to one radius $R$.'}
  - {marks: 2, point: 'The neutral axis is at $\bar{y} = (E_1A_1y_1 + E_2A_2y_2)/(E_1A_1 + E_2A_2)$; or widths are scaled by $E_2/E_1$.'}
  - {marks: 2, point: 'The moments add: $M = (E_1I_1 + E_2I_2)/R$, so $EI = E_1I_1 + E_2I_2$, with each $I$ about that axis.'}
  - {marks: 1.5, point: 'This $EI$ goes in $EI\,d^2y/dx^2 = M$, or in a standard result, with the usual support conditions.'}
model_answer: |
  Both materials are elastic, and there is no slip between them. Plane sections then stay plane, and the whole section bends to one radius $R$. At a distance $z$ from the neutral axis the strain is $z/R$, so the stress is $E_1z/R$ in one material and $E_2z/R$ in the other.

  The stresses add up to no axial force. If the parts have areas $A_1$ and $A_2$, with centroids at heights $y_1$ and $y_2$, this puts the neutral axis at

  $$\bar{y} = \frac{E_1A_1y_1 + E_2A_2y_2}{E_1A_1 + E_2A_2}$$

  With $I_1$ and $I_2$ taken about that axis, the moments carried by the two parts add up to the whole:

  $$M = \frac{E_1I_1}{R} + \frac{E_2I_2}{R}, \qquad EI = E_1I_1 + E_2I_2$$

  The same result comes from multiplying the widths of the second material by $E_2/E_1$, and treating the whole section as the first.

  The beam now behaves as one of a single material. Put the combined rigidity in $EI\,d^2y/dx^2 = M$ and integrate twice, with the usual conditions at the supports, or put it in a standard result.
given:
  l: {from: 3.5, to: 6, step: 0.5, unit: m, example: 4}
  b: {from: 100, to: 175, step: 25, unit: mm, example: 150}
  h: {from: 200, to: 300, step: 25, unit: mm, example: 250}
  t: {one_of: [6, 8, 10, 12], unit: mm, example: 10}
  W: {from: 10, to: 40, step: 2, unit: kN, example: 20}
  E_t: {one_of: [9, 10, 11, 12], unit: GPa, example: 10}
  E_s: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - h >= 1.5 * b
  - E_s * (h / 2) / bent_beam_radius(W * l / 4, EI) <= 140 MPa   # and so under 9 MPa in the timber
  - l / 1500 <= y_max <= l / 300
question: >
  A timber joist, {{ b }} wide and {{ h }} deep, has a steel plate {{ t }} thick and of the same depth bolted to each side.
  It is simply supported over {{ l }}, and carries {{ W }} at mid-span. Young's modulus is {{ E_t }} for the timber and
  {{ E_s }} for the steel. Neglect the beam's own weight.
figure: beam_figure(beam, section=flitched(b, h, t))
diagram: beam_diagrams(beam, show=['moment', 'deflection'])
steps:
  I_t:
    is: rectangle_second_moment(b, h)
    find: Second moment of the timber
    say: The section is symmetric, so the neutral axis is at mid-depth.
  I_s:
    is: rectangle_second_moment(2 * t, h)
    find: Second moment of the two plates
    mistakes:
      only one plate counted: right / 2
  EI:
    is: composite_rigidity(E_t, I_t, E_s, I_s)
    ask: the flexural rigidity of the beam
    unit: kN*m**2
    weight: 2
    example: 7161.46
  beam: simply_supported(l, [point_load(W, l / 2)], EI)
  y_max: {is: 'span_central_deflection(W, l, EI)', ask: the deflection at mid-span, unit: mm, example: 3.72364}
