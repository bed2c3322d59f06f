id: 1C01
title: Relate slope, deflection and radius of curvature
type: C
working: kN m
written: >
  Derive the relation between the slope, the deflection and the radius of curvature of a slightly bent beam. Hence obtain
  the differential equation of its deflected shape, and say how the slope and deflection of a simply supported beam are
  found from it.
rubric:
  - {marks: 1, point: 'The bent axis has $\tan\theta = dy/dx$, so $\theta = dy/dx$ when small.'}
  - {marks: 1.5, point: 'The element is an arc, $ds = R\,d\theta$, and $ds \approx dx$.'}
  - {marks: 1.5, point: 'Hence $1/R = d\theta/dx = d^2y/dx^2$.'}
  - {marks: 1.5, point: 'Simple bending gives $1/R = M/(EI)$, so $EI\,d^2y/dx^2 = M$.'}
  - {marks: 1.5, point: 'One integration gives the slope, and a second the deflection. $y = 0$ at both supports fixes the constants.'}
model_answer: |
  Measure $x$ along the beam and the deflection $y$ upward. The tangent to the bent axis makes an angle $\theta$ with the $x$ axis. The angle is small, so

  $$\theta \approx \tan\theta = \frac{dy}{dx}$$

  The normals at the ends of a short length $ds$ meet at the centre of curvature, at an angle $d\theta$. So $ds = R\,d\theta$. For a small slope $ds \approx dx$, and

  $$\frac{1}{R} = \frac{d\theta}{dx} = \frac{d^2y}{dx^2}$$

  This is the exact curvature, $y''/(1 + y'^2)^{3/2}$, with the square of the slope neglected. For an elastic beam whose sections stay plane, $M/I = E/R$. With sagging moments positive,

  $$EI\frac{d^2y}{dx^2} = M$$

  Write $M$ in terms of $x$. Integrating once gives the slope, and again the deflection:

  $$EI\frac{dy}{dx} = \int M\,dx + C_1, \qquad EIy = \int\left(\int M\,dx\right)dx + C_1x + C_2$$

  For a simply supported beam, the two constants follow from $y = 0$ at each support.

  Some books relate the three through the circular arc of a constant moment, whose sag is $l^2/(8R)$ and whose end slope is $l/(2R)$. That deserves credit too.
given:
  l: {from: 3, to: 8, step: 0.5, unit: m, example: 5}
  M: {from: 15, to: 80, step: 5, unit: kN*m, example: 40}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  I: {from: 40e6, to: 200e6, step: 10e6, unit: mm**4, example: 80e6}
require:
  - M / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - l / 1500 <= y_max <= l / 250
question: >
  A light beam is simply supported over {{ l }}. Equal and opposite couples of {{ M }} at its two ends make it sag. Take
  $E = {{ E }}$ and $I = {{ I }}$.
figure: beam_figure(beam)
diagram: beam_diagrams(beam, show=['moment', 'deflection'])
steps:
  beam: simply_supported(l, [couple(M, 0), couple(-M, l)], E * I)
  R:
    is: bent_beam_radius(M, E * I)
    say: The moment is $M$ all along the beam, so it bends to a circular arc.
    ask: the radius of curvature
    unit: m
    example: 400
    mistakes:
      the two couples added: right / 2
      couple shared between the two ends: 2 * right
  y_max:
    is: circular_bend_deflection(l, R)
    say: Integrating $d^2y/dx^2 = 1/R$, with $y = 0$ at both ends, gives $y = -x(l - x)/(2R)$. Put $x = l/2$.
    ask: the deflection at mid-span
    unit: mm
    weight: 2
    example: 7.8125
