id: NB13
title: Points of contraflexure
type: B
extra: true
cases:
  meaning:
    question: A point of contraflexure in a beam is a section at which the
    choice:
      pattern: <quantity> <behaviour>
      slots:
        quantity: {right: bending moment, wrong: [shear force, deflection, load intensity]}
        behaviour: {right: changes sign, wrong: [is greatest, stays constant]}
    explanation: The curvature is $M/(EI)$, so the beam passes from sagging to hogging where the moment changes sign.
  which beam:
    question: Each of these beams carries a uniform load over its whole length, and nothing else. Which has exactly one point of contraflexure?
    choice:
      right: a propped cantilever, with a rigid prop at its end
      wrong:
        - a cantilever with one end free
        - a beam simply supported at its two ends
        - a beam built in at both of its ends
        - a beam continuous over two equal spans, on three simple supports
        - a beam on two supports, with a short and equal overhang at each end
        - a beam balanced on a single support at the middle of its length
    explanation: >
      A propped cantilever hogs at the wall and sags nearer the prop, so its moment changes sign once. A simple span only
      sags, and a cantilever or a balanced beam only hogs. Built-in ends, two equal spans and two short overhangs each
      give two changes of sign.
