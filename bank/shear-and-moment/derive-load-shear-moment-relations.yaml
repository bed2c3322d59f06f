id: NC11
title: Deriving the relations between load, shear force and bending moment
type: C
extra: true
twins: [NB11]
working: kN m
written: >
  From the equilibrium of a short length of a beam, derive the relations between the load intensity $w$, the shear force
  $V$ and the bending moment $M$. State your sign convention, and say how the relations locate the greatest moment.
rubric:
  - {marks: 2, point: 'A length $dx$ with $V$ and $M$ on one face, $V + dV$ and $M + dM$ on the other, and the load $w\,dx$. The signs are stated.'}
  - {marks: 2, point: 'Vertical forces: $V - w\,dx - (V + dV) = 0$, so $dV/dx = -w$.'}
  - {marks: 2, point: 'Moments: $M + V\,dx - w\,(dx)^2/2 - (M + dM) = 0$. Without the second-order term, $dM/dx = V$.'}
  - {marks: 1, point: 'The moment peaks where $V$ is zero or changes sign.'}
model_answer: |
  Take $w$ as positive downward, $M$ as positive when sagging, and $V$ as positive when the forces to the left of a section add up to an upward force. Cut out a length $dx$. Its left face carries $V$ upward and the moment $M$; its right face carries $V + dV$ downward and $M + dM$. The load on it is $w\,dx$, at its middle.

  The vertical forces balance:

  $$V - w\,dx - (V + dV) = 0 \quad\Rightarrow\quad \frac{dV}{dx} = -w$$

  So do the moments about the right face:

  $$M + V\,dx - w\frac{(dx)^2}{2} - (M + dM) = 0$$

  The term in $(dx)^2$ vanishes beside the others as $dx \to 0$, which leaves

  $$\frac{dM}{dx} = V$$

  The shear force is the slope of the moment diagram. The moment therefore peaks where the shear force passes through zero, or jumps across it under a point load. It may also be greatest at a built-in end or at an applied couple.
given:
  l: {from: 5, to: 12, step: 0.5, unit: m, example: 8}
  c: {from: 2, to: 8, step: 0.5, unit: m, example: 5}
  w: {from: 4, to: 30, step: 2, unit: kN/m, example: 12}
require:
  - 0.35 * l <= c <= 0.7 * l
question: >
  A light beam AB is simply supported over {{ l }}. A uniform load of {{ w }} runs from A for a length of {{ c }}.
figure: beam_figure(beam)
diagram: beam_diagrams(beam)
without: [simple supports taken as built in]
steps:
  beam: simply_supported(l, [uniform_load(w, 0, c)])
  R_A:
    is: reaction(beam, 0)
    ask: the reaction at A
    unit: kN
    example: 41.25
  x_max:
    is: R_A / w
    ask: the distance from A at which the bending moment is greatest
    unit: m
    example: 3.4375
    say: The shear force is $R_A - wx$, and the moment is greatest where that is zero.
    mistakes:
      greatest value assumed to be at mid-span: l / 2
      greatest value assumed to be at the middle of the load: c / 2
  M_max:
    is: moment(beam, x_max, R=R_A)
    ask: the greatest bending moment
    unit: kN*m
    example: 70.8984
