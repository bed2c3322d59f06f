id: 1B02
title: Where a span with an off-centre load sags most
type: B
symbols: {W: 10 kN, l: 6 m}
cases:
  load nearer A:
    question: >
      A uniform beam AB is simply supported at its ends, and D is its mid-point. Its only load acts at C, between A and D.
      The deflection is greatest
    figure: >
      beam_figure(simply_supported(l, [point_load(W, l / 4)]), points=[point_at(l / 4, 'C'), point_at(l / 2, 'D')])
    choice:
      right: between C and D
      wrong: [exactly at C, exactly at D, between A and C, between D and B, midway from A to C, midway from C to B]
  load nearer B:
    question: >
      A uniform beam AB is simply supported at its ends, and C is its mid-point. Its only load acts at D, between C and B.
      The deflection is greatest
    figure: >
      beam_figure(simply_supported(l, [point_load(W, 3 * l / 4)]), points=[point_at(l / 2, 'C'), point_at(3 * l / 4, 'D')])
    choice:
      right: between C and D
      wrong: [exactly at C, exactly at D, between A and C, between D and B, midway from A to D, midway from D to B]
explanation: >
  Let $b$ be the shorter distance from the load to a support. The slope is zero in the longer part, at
  $\sqrt{(l^2 - b^2)/3}$ from the other support. Since $b < l/2$, this is more than $l/2$ and less than $l - b$, so the
  place lies between mid-span and the load.
