id: 1C08
title: The conjugate beam and its supports
type: C
extra: true
method: conjugate-beam
working: kN m
written: >
  Explain why the slope and deflection of a beam can be found by statics on its conjugate beam. Say, with reasons, what
  each of these becomes in the conjugate beam: a simple support at an end, a built-in end, a free end, an inner support
  and an inner hinge.
rubric:
  - {marks: 2, point: 'For an upward load $q$, $dV/dx = q$ and $dM/dx = V$. These have the form of $d\theta/dx = M/(EI)$ and $dy/dx = \theta$.'}
  - {marks: 1.5, point: 'So under the load $M/EI$, the conjugate shear force is the real slope, and the conjugate moment the real deflection.'}
  - {marks: 0.5, point: 'A simple end support stays one: a slope but no deflection calls for a shear force but no moment.'}
  - {marks: 1.5, point: 'A built-in end (no slope or deflection) becomes free, and a free end (both) becomes built in.'}
  - {marks: 1.5, point: 'An inner support (no deflection, one slope) becomes a hinge, and a hinge (a jump in slope) becomes an inner support.'}
model_answer: |
  For a beam under an upward load $q$ per unit length, equilibrium gives

  $$\frac{dV}{dx} = q, \qquad \frac{dM}{dx} = V$$

  The slope and deflection of a bent beam obey equations of the same form:

  $$\frac{d\theta}{dx} = \frac{M}{EI}, \qquad \frac{dy}{dx} = \theta$$

  So imagine a second beam of the same length, loaded with $q = M/(EI)$. Its shear force is the real slope, and its bending moment is the real deflection, provided that its supports impose the matching conditions. A change of section only changes the load, which makes the method convenient for stepped beams.

  A simple end support has a slope but no deflection. The conjugate needs a shear force but no moment, so it stays a simple support.

  A built-in end has neither slope nor deflection. The conjugate has neither shear force nor moment, so its end is free. A free end has both, so it becomes built in.

  An inner support has no deflection, and the same slope on both sides. The conjugate has no moment and no jump in shear force, which is a hinge. At a real hinge the slope jumps and the deflection does not, so the conjugate has an inner support, whose reaction is the jump.
given:
  l1: {from: 1.5, to: 3, step: 0.5, unit: m, example: 2}
  l2: {from: 1, to: 2, step: 0.5, unit: m, example: 1.5}
  W:  {from: 6, to: 24, step: 2, unit: kN, example: 10}
  E:  {one_of: [200, 205, 210], unit: GPa, example: 200}
  I2: {from: 20e6, to: 80e6, step: 10e6, unit: mm**4, example: 40e6}
require:
  - l2 <= l1
  - greatest_moment(beam) / I1**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - (l1 + l2) / 1500 <= y_C <= (l1 + l2) / 150
question: >
  Apply the method to a light stepped cantilever ABC, which is built in at A and carries {{ W }} at C. AB is {{ l1 }} long
  with $I = {{ I1 }}$, and BC is {{ l2 }} long with $I = {{ I2 }}$. Take $E = {{ E }}$.
figure: beam_figure(beam, lengths=[l1, l2])
diagram: conjugate_beam(beam)
without:
  - Macaulay bracket kept when negative
  - divisor left out in integrating the moment
  - divisor left out in the second integration
steps:
  I1: {is: 2 * I2, unit: mm**4}
  EI1: {is: 'flexural_rigidity(E, I1)', symbol: 'EI_{1}', find: Flexural rigidity of AB}
  EI2: {is: 'flexural_rigidity(E, I2)', symbol: 'EI_{2}', find: Flexural rigidity of BC}
  beam: cantilever(l1 + l2, [point_load(W, l1 + l2)], stepped_rigidity([l1, l2], [EI1, EI2]))
  slope_C:
    is: abs(slope(beam, l1 + l2))
    ask: the slope at C
    unit: rad
    example: 0.00453125
  y_C:
    is: abs(deflection(beam, l1 + l2))
    ask: the deflection of C
    unit: mm
    example: 9.63542
    weight: 2
