id: NB11
title: How load, shear force and bending moment are related
type: B
extra: true
twins: [NC11]
cases:
  slope of the moment diagram:
    question: At any section of a beam, the slope of the bending moment diagram has the same size as the
    choice:
      right: shear force there
      wrong: [load intensity there, deflection there, curvature there, nearest reaction, slope of the beam there, shear stress there]
    explanation: Moments about one face of a short length $dx$ give $dM = V\,dx$, so $dM/dx = V$.
  slope of the shear diagram:
    question: At any section of a beam, the slope of the shear force diagram has the same size as the
    choice:
      right: load intensity there
      wrong: [bending moment there, deflection there, curvature there, nearest reaction, slope of the beam there, total load on its left]
    explanation: The vertical forces on a short length $dx$ give $dV = -w\,dx$, so $dV/dx = -w$.
  area of the shear diagram:
    question: No couple acts between two sections of a beam. The area of the shear force diagram between them equals the change in
    choice:
      right: bending moment
      wrong: [load intensity, slope, deflection, shear stress, radius of curvature, stored strain energy, flexural rigidity]
    explanation: Since $dM/dx = V$, the change in $M$ is $\int V\,dx$, which is the area of the shear force diagram.
  greatest moment:
    question: A simply supported beam carries any set of downward forces. Its bending moment is always greatest where the
    choice:
      right: shear force changes sign
      wrong:
        - shear force is greatest
        - heaviest load acts
        - span is divided in half
        - resultant of the loads acts
        - deflection is greatest
        - bending moment changes sign
    explanation: Since $dM/dx = V$, the moment rises while $V$ is positive and falls once it is negative.
