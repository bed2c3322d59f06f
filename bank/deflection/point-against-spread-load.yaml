id: 1B04
title: A point load against the same load spread evenly
type: B
note: The tutorial does not say that the two beams have the same rigidity.
symbols: {W: 10 kN, l: 5 m, EI: 16000 kN*m**2}
steps:
  span_point: simply_supported(l, [point_load(W, l / 2)], EI)
  span_spread: simply_supported(l, [uniform_load(W / l, 0, l)], EI)
  arm_point: cantilever(l, [point_load(W, l)], EI)
  arm_spread: cantilever(l, [uniform_load(W / l, 0, l)], EI)
cases:
  slopes of spans:
    question: >
      Two identical beams are simply supported over equal spans. The first carries a load at mid-span, and the second the
      same total load spread evenly. The ratio of their greatest slopes, first to second, is
    choice:
      equals: greatest_slope(span_point) / greatest_slope(span_spread)
      right: 3 / 2
      wrong:
        ratio taken upside down: 2 / 3
        ratio of the deflections given: 8 / 5
        ratio of the deflections taken upside down: 5 / 8
        ratio of the moments given: 2
        ratio for cantilevers given: 3
        ratio of the cantilevers' deflections given: 8 / 3
    explanation: The end slopes are $Wl^2/(16EI)$ and $Wl^2/(24EI)$, so the ratio is $24/16 = 3/2$.
  deflections of spans:
    question: >
      Two identical beams are simply supported over equal spans. The first carries a load at mid-span, and the second the
      same total load spread evenly. The ratio of their greatest deflections, first to second, is
    choice:
      equals: greatest_deflection(span_point) / greatest_deflection(span_spread)
      right: 8 / 5
      wrong:
        ratio taken upside down: 5 / 8
        ratio of the slopes given: 3 / 2
        ratio of the slopes taken upside down: 2 / 3
        ratio of the moments given: 2
        the 5 dropped from 5/384: 8
        ratio for cantilevers given: 8 / 3
    explanation: The middles sink by $Wl^3/(48EI)$ and $5Wl^3/(384EI)$, so the ratio is $384/240 = 8/5$.
  slopes of cantilevers:
    question: >
      Of two identical cantilevers, the first carries a load at its free end, and the second the same total load spread
      evenly along it. The ratio of their greatest slopes, first to second, is
    choice:
      equals: greatest_slope(arm_point) / greatest_slope(arm_spread)
      right: 3
      wrong:
        ratio taken upside down: 1 / 3
        ratio of the deflections given: 8 / 3
        ratio of the moments given: 2
        spread load lumped at its middle: 4
        spreading taken to make no difference: 1
    explanation: The tip slopes are $Wl^2/(2EI)$ and $Wl^2/(6EI)$, so the ratio is $6/2 = 3$.
  deflections of cantilevers, spread first:
    question: >
      Of two identical cantilevers, the first carries a load spread evenly along it, and the second the same total load at
      its free end. The ratio of their greatest deflections, first to second, is
    choice:
      equals: greatest_deflection(arm_spread) / greatest_deflection(arm_point)
      right: 3 / 8
      wrong:
        ratio taken upside down: 8 / 3
        ratio of the moments given: 1 / 2
        ratio for simple spans given: 5 / 8
        ratio of the simple spans' slopes given: 2 / 3
        spread load lumped at its middle: 5 / 16
        spreading taken to make no difference: 1
    explanation: The tips drop by $Wl^3/(8EI)$ and $Wl^3/(3EI)$, so the ratio is $3/8$.
