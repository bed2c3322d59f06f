id: 1C06
title: Proving the two moment-area theorems
type: C
extra: true
twins: [1C05, 1B07, 1B08, 1B12]
gives_away: [1B09, 1B10, 1C01]
method: moment-area
working: kN m
written: State the two moment-area theorems, and prove them from the bending equation $EI\,d^2y/dx^2 = M$.
rubric:
  - {marks: 1, point: 'First theorem: the change of slope between two points is the area of the $M/EI$ diagram between them.'}
  - {marks: 2, point: 'With $\theta = dy/dx$ small, $d\theta = M\,dx/(EI)$. So $\theta_Q - \theta_P = \int M\,dx/(EI)$.'}
  - {marks: 1, point: 'Second theorem: the deviation of Q from the tangent at P is the moment of that area about Q.'}
  - {marks: 2, point: 'The tangents at the ends of an element cut off $dt = s\,d\theta$ on the vertical through Q, a distance $s$ away.'}
  - {marks: 1, point: 'Adding these, $t_{Q/P} = \int sM\,dx/(EI) = A\bar{s}$.'}
model_answer: |
  Let P and Q be two points on an elastic beam with small slopes, and no hinge between them.

  First theorem: the change of slope from P to Q equals the area of the $M/EI$ diagram between them. The slope is $\theta = dy/dx$, so the bending equation says that an element $dx$ turns the tangent through $d\theta = M\,dx/(EI)$. That is the area of one strip of the diagram. Adding the strips,

  $$\theta_Q - \theta_P = \int_P^Q \frac{M}{EI}\,dx = A$$

  Second theorem: the vertical distance of Q from the tangent at P equals the moment of that area about Q. Take an element a distance $s$ from Q. The tangents at its two ends are $d\theta$ apart, so on the vertical through Q they cut off $dt = s\,d\theta$. These intercepts, for all the elements from P to Q, make up the whole deviation:

  $$t_{Q/P} = \int_P^Q s\,\frac{M}{EI}\,dx = A\bar{s}$$

  Here $\bar{s}$ is the distance from Q to the centroid of the area. The deviation is a deflection only if the tangent at P stays on the unloaded axis, as at a built-in end.
given:
  l: {from: 2, to: 4, step: 0.25, unit: m, example: 3}
  w: {from: 6, to: 24, step: 2, unit: kN/m, example: 12}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 30e6, to: 150e6, step: 10e6, unit: mm**4, example: 60e6}
require:
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_B <= l / 150
question: >
  Apply the theorems to a cantilever AB, {{ l }} long and built in at A, that carries {{ w }} throughout.
  Take $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam, show=['curvature', 'deflection'])
without:
  - Macaulay bracket kept when negative
  - divisor left out in integrating the moment
  - divisor left out in the second integration
steps:
  EI: flexural_rigidity(E, I)
  beam: cantilever(l, [uniform_load(w, 0, l)], EI)
  slope_B:
    is: abs(slope(beam, l))
    ask: the slope at B
    unit: rad
    example: 0.0045
    mistakes:
      spandrel taken as a triangle: 1.5 * right
  y_B:
    is: abs(deflection(beam, l))
    ask: the deflection of B
    unit: mm
    example: 10.125
    weight: 2
    mistakes:
      spandrel taken as a triangle: 4 * right / 3
