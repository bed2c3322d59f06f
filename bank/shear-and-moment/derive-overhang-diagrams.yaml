id: NC12
title: Shear and moment diagrams of a uniformly loaded beam with an overhang
type: C
extra: true
gives_away: [NB13]
working: kN m
written: >
  A beam ABC is simply supported at A and B, a span $l$ apart, and overhangs B by a length $a$, less than $l$. It carries
  $w$ per unit length throughout. Derive expressions for the reactions, the greatest sagging and hogging moments, and
  the place of the point of contraflexure. Sketch the shear force and bending moment diagrams.
rubric:
  - {marks: 1.5, point: 'The reactions: $R_A = w(l^2 - a^2)/(2l)$ and $R_B = w(l + a)^2/(2l)$.'}
  - {marks: 1, point: 'In the span, $V = R_A - wx$ and $M = R_A x - wx^2/2$.'}
  - {marks: 1.5, point: 'The greatest sagging moment is $R_A^2/(2w)$, at $x = R_A/w$. The greatest hogging moment is $wa^2/2$, at B.'}
  - {marks: 1, point: '$M = 0$ at $x = 2R_A/w = (l^2 - a^2)/l$ from A.'}
  - {marks: 2, point: 'The sketches: two parallel sloping lines with a jump of $R_B$ at B; two parabolas that meet in a cusp at B, with zero at A and C.'}
model_answer: |
  The whole load $w(l + a)$ acts $(l + a)/2$ from A. Moments about A, and then the vertical forces, give

  $$R_B = \frac{w(l + a)^2}{2l}, \qquad R_A = w(l + a) - R_B = \frac{w(l^2 - a^2)}{2l}$$

  In the span, at $x$ from A and with sagging positive,

  $$V = R_A - wx, \qquad M = R_A x - \frac{wx^2}{2}$$

  The shear force is zero at $x = R_A/w$, where the sagging moment is greatest:

  $$M = \frac{R_A^2}{2w} = \frac{w(l^2 - a^2)^2}{8l^2}$$

  On the overhang, at $s$ from C, $V = ws$ and $M = -ws^2/2$. The greatest hogging moment is therefore $wa^2/2$, at B. The moment changes sign in the span where $R_A x = wx^2/2$:

  $$x = \frac{2R_A}{w} = \frac{l^2 - a^2}{l}$$

  The shear force falls in a straight line from $R_A$ at A to $R_A - wl$ at B, jumps there to $wa$, and falls to zero at C. The moment diagram is a parabola from zero at A to $-wa^2/2$ at B, and a second from there to zero at C.
given:
  l: {from: 4, to: 10, step: 0.5, unit: m, example: 6}
  a: {from: 1, to: 4, step: 0.25, unit: m, example: 2}
  w: {from: 4, to: 30, step: 2, unit: kN/m, example: 10}
require:
  - 0.25 * l <= a <= 0.55 * l
question: Now let the span be {{ l }}, the overhang {{ a }} and the load {{ w }}.
figure: beam_figure(beam, lengths=[l, a])
diagram: beam_diagrams(beam)
without: [overhang treated as built in at its support]
steps:
  beam: overhanging(l, a, [uniform_load(w, 0, l + a)])
  R_A:
    is: reaction(beam, 0)
    ask: the reaction at A
    unit: kN
    example: 26.6667
    mistakes:
      load on the overhang left out: w * l / 2
  M_sag:
    is: moment(beam, R_A / w, R=R_A)
    ask: the greatest sagging moment
    unit: kN*m
    example: 35.5556
    say: The shear force is zero at $x = R_A/w$.
  x_0:
    is: contraflexure(beam, R=R_A)
    ask: the distance of the point of contraflexure from A
    unit: m
    example: 5.33333
