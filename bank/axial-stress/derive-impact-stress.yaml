id: NC02
title: Derive the stress caused by a falling weight
type: C
extra: true
twins: [NB03]
given:
  d: {from: 20, to: 40, step: 5, unit: mm, example: 25}
  l: {from: 1.5, to: 4, step: 0.5, unit: m, example: 3}
  W: {from: 1, to: 8, step: 0.5, unit: kN, example: 2}
  h: {from: 10, to: 60, step: 5, unit: mm, example: 25}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 70 MPa <= sigma_max <= 200 MPa
  - sigma_0 >= 0.03 * sigma_max   # so that the work done during the extension shows in the answer
written: >
  Derive the strain energy of a uniform bar in terms of its stress and volume. A weight falls on to a collar at the foot of a
  hanging bar: stating your assumptions, derive the greatest stress, and say what it becomes when there is no fall.
rubric:
  - {marks: 2, point: 'The force grows in proportion to the extension, so $U = P\delta/2 = \sigma^2Al/(2E)$.'}
  - {marks: 1, point: 'Assumes an elastic bar of negligible mass, a rigid collar and support, and no loss of energy.'}
  - {marks: 2, point: 'Equates the work to the strain energy: $W(h + \sigma l/E) = \sigma^2Al/(2E)$.'}
  - {marks: 1, point: 'Solves: $\sigma = \sigma_0 + \sqrt{\sigma_0^2 + 2\sigma_0Eh/l}$, with $\sigma_0 = W/A$.'}
  - {marks: 1, point: 'With $h = 0$, $\sigma = 2W/A$.'}
model_answer: |
  The force in an elastic bar grows in proportion to its extension, so the work stored is the area of a triangle. With $P = \sigma A$ and $\delta = \sigma l/E$,

  $$U = \frac{P\delta}{2} = \frac{\sigma^2}{2E}\,Al$$

  Suppose that the bar stays elastic and has negligible mass, that the collar and support are rigid, and that no energy is lost. A weight $W$ falls through $h$, and then through the extension. At its lowest point it is at rest, and all of its work is stored:

  $$W\left(h + \frac{\sigma l}{E}\right) = \frac{\sigma^2Al}{2E}$$

  Write $\sigma_0 = W/A$. Then $\sigma^2 - 2\sigma_0\sigma - 2\sigma_0Eh/l = 0$, whose positive root is

  $$\sigma = \sigma_0 + \sqrt{\sigma_0^2 + \frac{2\sigma_0Eh}{l}}$$

  With $h = 0$ this is $2\sigma_0$: a sudden load causes twice the stress of a gradual one.
question: >
  A hanging steel rod is {{ d }} in diameter and {{ l }} long. A weight of {{ W }} falls through {{ h }} on to a collar at its
  foot. Take $E = {{ E }}$, and allow for the work done during the extension.
without: [forces at the two ends added together, load shared between the two ends]
steps:
  A: circle_area(d)
  sigma_0: {is: 'direct_stress(W, A)', find: Stress with the weight at rest}
  sigma_max:
    is: bar_impact_stress(sigma_0, h, l, E)
    ask: the greatest stress in the rod
    unit: MPa
    weight: 3
    example: 120.684
    mistakes:
      work done during the extension left out: sqrt(2 * sigma_0 * E * h / l)
