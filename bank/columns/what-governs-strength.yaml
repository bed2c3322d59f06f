id: 2B08
title: What governs a column's strength
type: B
gives_away: [2B07, 2B09, 2B10]
question: >
  A long steel column has a given area, an actual length $l$ and a least radius of gyration $k$. Its buckling load
  depends on
choice:
  right: both its ratio $l/k$ and its end conditions
  wrong:
    - its ratio $l/k$, but not its end conditions
    - its end conditions, but not its ratio $l/k$
    - neither its ratio $l/k$ nor its end conditions
    - its length, and on nothing else
    - its yield stress alone
    - the shape of its section, but not on its length at all
explanation: >
  Euler's load is $\pi^2 EA/(l_e/k)^2$. The ratio $l/k$ enters it, and so do the end conditions, which turn $l$ into $l_e$.
