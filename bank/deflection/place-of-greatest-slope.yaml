id: 1B06
title: Where a cantilever is steepest
type: B
symbols: {W: 10 kN, w: 4 kN/m, l: 3 m}
choice:
  right: at the free end
  wrong:
    - at the wall
    - at mid-length
    - just short of the free end
    - a third of the way from the wall
    - a third of the way from the free end
cases:
  load at the tip:
    question: A uniform cantilever carries a single load, at its free end. Its slope is greatest
    figure: beam_figure(cantilever(l, [point_load(W, l)]))
  uniform load:
    question: A uniform cantilever carries a load spread evenly over its whole length. Its slope is greatest
    figure: beam_figure(cantilever(l, [uniform_load(w, 0, l)]))
explanation: >
  The slope is zero at the wall, and changes at the rate $M/(EI)$. The moment is hogging all the way along, so the beam
  grows steeper right up to its free end.
