id: 1B10
title: Methods that give slope and deflection
type: B
note: The tutorial ticks Macaulay's method alone, but all three methods serve.
gives_away: [1B09, 1C01]
cases:
  which methods serve:
    question: >
      A simply supported beam carries one point load. Of double integration, the moment-area method and Macaulay's method,
      its slope and deflection can be found by
    choice:
      right: any one of the three
      wrong:
        - Macaulay's method only
        - double integration only
        - the moment-area method only
        - the first two only
        - the last two only
        - none of the three
    explanation: >
      Each of the three integrates the curvature $M/(EI)$, once for the slope and again for the deflection. They differ
      only in how the work is set out.
  what each integration gives:
    question: >
      A beam's bending moment is written in terms of $x$, and divided by $EI$. With the right constants of integration,
      this gives
    choice:
      pattern: the <first> when integrated once, and the <second> when integrated twice
      slots:
        first: {right: slope, wrong: [shear force, curvature, load]}
        second: {right: deflection, wrong: [load, radius of curvature, strain energy]}
    explanation: >
      Since $d^2y/dx^2 = M/(EI)$, one integration gives the slope $dy/dx$, and a second gives the deflection $y$. The shear
      force and the load come from differentiating the moment.
