id: NB21
title: How the stresses vary over a beam's depth
type: B
extra: true
cases:
  bending:
    question: Over the depth of a straight elastic beam of rectangular section, the bending stress varies
    choice:
      pattern: <law>, and its magnitude is greatest at <place>
      slots:
        law: {right: linearly, wrong: [parabolically, hyperbolically]}
        place: {right: the top and bottom, wrong: [the neutral axis, a quarter of the depth]}
    explanation: Plane sections stay plane, so $\sigma = My/I$, which is zero at the neutral axis.
  shear:
    question: Over the depth of a straight elastic beam of rectangular section, the shear stress varies
    choice:
      pattern: <law>, and its magnitude is greatest at <place>
      slots:
        law: {right: parabolically, wrong: [linearly, hyperbolically]}
        place: {right: the neutral axis, wrong: [the top and bottom, a quarter of the depth]}
    explanation: In a rectangle $\tau = V(d^2/4 - y^2)/(2I)$, which is zero at the top and bottom.
