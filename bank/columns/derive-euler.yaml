id: 2C01
title: Derive Euler's load for pinned and for fixed ends
type: C
twins: [2A01, 2B19]
given:
  D: {from: 20, to: 50, step: 1, unit: mm, example: 30}
  l: {from: 1.2, to: 3, step: 0.1, unit: m, example: 2}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 200 <= l / circle_radius_of_gyration(D) <= 320   # elastic with fixed ends too
written: >
  Stating your assumptions, derive Euler's buckling load for a column that is pinned at both ends, and for one that is
  fixed at both ends.
rubric:
  - {marks: 1, point: 'Assumes a straight, uniform, elastic column, with an axial load and small deflections.'}
  - {marks: 1.5, point: 'Pinned: $EIy'''' = -Py$, so $y = A\cos mx + B\sin mx$, where $m^2 = P/(EI)$.'}
  - {marks: 1.5, point: '$y = 0$ at both ends gives $\sin ml = 0$, and the least root gives $P = \pi^2 EI/l^2$.'}
  - {marks: 1.5, point: 'Fixed: $EIy'''' = M_0 - Py$, with $y = y'' = 0$ at $x = 0$, gives $y = (M_0/P)(1 - \cos mx)$.'}
  - {marks: 1.5, point: '$y = y'' = 0$ at $x = l$ needs $ml = 2\pi$, so $P = 4\pi^2 EI/l^2$.'}
model_answer: |
  The column is straight, uniform and elastic. The load is axial, deflections are small, and shortening and self-weight are ignored. Let $m^2 = P/(EI)$.

  With pinned ends, the moment where the column has moved sideways by $y$ is $-Py$:

  $$EI\frac{d^2y}{dx^2} = -Py, \qquad y = A\cos mx + B\sin mx$$

  Since $y = 0$ at $x = 0$, $A = 0$. Since $y = 0$ at $x = l$, a bent shape needs $\sin ml = 0$. The least root is $ml = \pi$:

  $$P = \frac{\pi^2 EI}{l^2}$$

  With fixed ends, each end also applies a moment $M_0$. Using $y = 0$ and $dy/dx = 0$ at $x = 0$,

  $$EI\frac{d^2y}{dx^2} = M_0 - Py, \qquad y = \frac{M_0}{P}(1 - \cos mx)$$

  The same conditions at $x = l$ need $\cos ml = 1$ and $\sin ml = 0$. The least root is $ml = 2\pi$, so the effective length is $l/2$:

  $$P = \frac{4\pi^2 EI}{l^2}$$
question: A solid steel rod is {{ D }} in diameter and {{ l }} long, and its Young's modulus is {{ E }}.
steps:
  I: circle_second_moment(D)
  P_pinned: {is: 'euler_load(E, I, l)', ask: its Euler load with both ends pinned, unit: kN, weight: 2, example: 19.6212}
  P_fixed:
    is: 4 * P_pinned
    ask: its Euler load with both ends fixed
    unit: kN
    example: 78.4846
    mistakes:
      length factor not squared: 2 * P_pinned
      length factor upside down: P_pinned / 4
