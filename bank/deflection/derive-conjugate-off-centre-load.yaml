id: 1C09
title: Deriving the slopes and deflection for an off-centre load, by the conjugate beam
type: C
extra: true
twins: [1A10, 1A11, S10]
working: kN m
written: >
  A uniform beam AB is simply supported over a span $l$. It carries a load $W$ at C, a distance $a$ from A and $b$ from B.
  By the conjugate-beam method, derive expressions for the slope at each support and the deflection of C.
rubric:
  - {marks: 1.5, point: 'The real moment diagram is a triangle of height $Wab/l$ at C.'}
  - {marks: 1.5, point: 'The conjugate beam is simply supported. Its load totals $Wab/(2EI)$, and acts $(l + a)/3$ from A.'}
  - {marks: 2, point: 'Its reactions are the end slopes: $\theta_A = Wab(l + b)/(6EIl)$ and $\theta_B = Wab(l + a)/(6EIl)$.'}
  - {marks: 2, point: 'Its moment at C is the deflection: $y_C = \theta_A a - Wa^3b/(6EIl) = Wa^2b^2/(3EIl)$.'}
model_answer: |
  The reaction at A is $Wb/l$, so the moment diagram is a triangle of height $Wab/l$ at C. Simple end supports stay as they are in the conjugate beam, which carries this triangle divided by $EI$. The whole load is

  $$\frac{1}{2} \times l \times \frac{Wab}{EIl} = \frac{Wab}{2EI}$$

  Its centroid is $(l + a)/3$ from A and $(l + b)/3$ from B. The end slopes are the conjugate's shear forces at its ends, which are its reactions. Taking moments about each end in turn, their sizes are

  $$\theta_A = \frac{Wab(l + b)}{6EIl}, \qquad \theta_B = \frac{Wab(l + a)}{6EIl}$$

  The deflection of C is the conjugate's bending moment there. To the left of C are the reaction, and a triangle of load $Wa^2b/(2EIl)$ that acts $a/3$ from C:

  $$y_C = \frac{Wab(l + b)}{6EIl}\,a - \frac{Wa^2b}{2EIl} \times \frac{a}{3} = \frac{Wa^2b(l + b - a)}{6EIl}$$

  Since $l - a = b$, the beam sinks at C by

  $$y_C = \frac{Wa^2b^2}{3EIl}$$
given:
  l: {from: 5, to: 10, step: 1, unit: m, example: 8}
  a: {from: 1.5, to: 4, step: 0.5, unit: m, example: 3}
  W: {from: 20, to: 80, step: 5, unit: kN, example: 40}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 60e6, to: 240e6, step: 20e6, unit: mm**4, example: 120e6}
require:
  - 0.15 * l <= a <= 0.3 * l   # further in, the slope at A is within 2% of that for a central load
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_C <= l / 250
question: Now let $l = {{ l }}$, $a = {{ a }}$ and $W = {{ W }}$. Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam, points=[point_at(a, 'C')])
diagram: conjugate_beam(beam, points=[point_at(a, 'C')])
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [point_load(W, a)], EI)
  b: {is: l - a, find: Distance of the load from B}
  slope_A:
    is: W * a * b * (l + b) / (6 * EI * l)
    ask: the slope at A
    unit: rad
    example: 0.00677083
    mistakes:
      conjugate reactions swapped: W * a * b * (l + a) / (6 * EI * l)
      conjugate load shared equally: W * a * b / (4 * EI)
  y_C:
    is: W * a**2 * b**2 / (3 * EI * l)
    ask: the deflection of C
    unit: mm
    example: 15.625
    weight: 2
    mistakes:
      point load taken to act at mid-span: W * l**3 / (48 * EI)
      conjugate load left of C left out of the moment: slope_A * a
