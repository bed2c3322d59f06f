id: 5B04
title: Stiffness of two springs together
type: B
symbols: {k1: 30 N/mm, k2: 13 N/mm}
cases:
  series:
    question: Two springs of stiffness $k_1$ and $k_2$ are joined end to end, in series. The stiffness of the pair is
    choice:
      equals: series_stiffness(k1, k2)
      right: k1 * k2 / (k1 + k2)
      wrong:
        series and parallel exchanged: k1 + k2
        stiffnesses averaged: (k1 + k2) / 2
        flexibility given for the stiffness: (k1 + k2) / (k1 * k2)
        flexibilities averaged: 2 * k1 * k2 / (k1 + k2)
        mean flexibility given for the stiffness: (k1 + k2) / (2 * k1 * k2)
        geometric mean taken: sqrt(k1 * k2)
    explanation: >
      Each spring carries the whole load $W$, and the extensions add: $W/k = W/k_1 + W/k_2$. So $k = k_1k_2/(k_1 + k_2)$.
  parallel:
    question: >
      Two springs of stiffness $k_1$ and $k_2$ share a load in parallel, so that they deflect alike. The stiffness of the
      pair is
    choice:
      equals: parallel_stiffness(k1, k2)
      right: k1 + k2
      wrong:
        series and parallel exchanged: k1 * k2 / (k1 + k2)
        stiffnesses averaged: (k1 + k2) / 2
        flexibilities added: (k1 + k2) / (k1 * k2)
        flexibilities averaged: 2 * k1 * k2 / (k1 + k2)
        stiffnesses multiplied: k1 * k2
        geometric mean taken: sqrt(k1 * k2)
    explanation: 'Both deflect by $\delta$, and their loads add: $k\delta = k_1\delta + k_2\delta$. So $k = k_1 + k_2$.'
