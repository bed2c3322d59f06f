id: 6C02
title: Show that a cylinder is twice as near to splitting lengthwise
type: C
twins: [6B11]
gives_away: [6B12, 6B13, 6B02]
given:
  d:     {from: 200, to: 800, step: 50, unit: mm, example: 400}
  t:     {from: 3, to: 10, step: 1, unit: mm, example: 5}
  sigma: {from: 340, to: 500, step: 20, unit: MPa, example: 400}
require:
  - d >= 25 * t
written: >
  From the equilibrium of suitable parts, show that a closed thin cylinder under internal pressure is twice as near to
  splitting along its length as to parting across it.
rubric:
  - {marks: 3, point: 'On a lengthwise cut, $pdl = 2tl\sigma_h$, so $\sigma_h = pd/(2t)$.'}
  - {marks: 3, point: 'On a cross cut, $p\pi d^2/4 = \pi dt\sigma_l$, so $\sigma_l = pd/(4t)$.'}
  - {marks: 1, point: 'The ratio is 2, and it is the larger, hoop, stress that opens a lengthwise split.'}
model_answer: |
  Cut a length $l$ along a diameter. The pressure acts on the projected area $dl$, and two strips of wall resist it:

  $$pdl = 2tl\sigma_h, \qquad \sigma_h = \frac{pd}{2t}$$

  Now cut across the cylinder. The pressure acts on the end's area, and a ring of wall resists it:

  $$p\frac{\pi d^2}{4} = \pi dt\sigma_l, \qquad \sigma_l = \frac{pd}{4t}$$

  So $\sigma_h = 2\sigma_l$. The hoop stress is the one that opens a lengthwise split, and it reaches the material's strength at half the pressure that would part the cylinder across.
question: >
  A closed seamless cylinder has a bore of {{ d }} and a wall of {{ t }}. Take it to fail where a tensile stress reaches
  {{ sigma }}.
steps:
  p: {is: 'thin_hoop_pressure(sigma, d, t)', ask: the pressure at which it fails, unit: MPa, weight: 3, example: 10}
