id: 2B07
title: The axis about which a column buckles
type: B
gives_away: [2B10]
question: A long column whose ends are held alike in all directions buckles about the centroidal axis with the
choice:
  right: least radius of gyration
  wrong:
    - greatest radius of gyration
    - least slenderness ratio
    - greatest second moment of area
    - greatest flexural rigidity
    - greatest Euler load
    - mean radius of gyration
explanation: >
  Euler's load is $\pi^2 EAk^2/l_e^2$, so it is lowest, and is reached first, about the axis of least $k$.
