id: 1A09
title: Length of a beam whose bare overhangs lift by a set amount
type: A
note: The tutorial works in symbols, for tips that rise as far as the middle sinks.
working: kN m
given:
  l: {from: 2, to: 8, step: 0.2, unit: m, example: 3}
  n: {from: 0.5, to: 2, step: 0.1, example: 1}
symbols: {W: 10 kN}
question: >
  A uniform beam of negligible weight rests on two supports {{ l }} apart, and overhangs each by the same length $c$. Its
  only load is $W$, midway between the supports. As the middle sinks, the two tips rise. The ratio of the rise of each tip
  to the drop of the middle is to be {{ n }}.
figure: >
  beam_figure(overhanging(l, 0.3 * l, [point_load(W, 0.8 * l)], left=0.3 * l),
  lengths=[label(0.3 * l, 'c'), l, label(0.3 * l, 'c')])
diagram: beam_diagrams(overhanging(l, c, [point_load(W, c + l / 2)], 1000 [kN*m**2], left=c), show=['moment', 'deflection'])
steps:
  c:
    is: overhang_for_tip_rise(n, l)
    say: >
      The overhangs carry no moment, so they stay straight at the slope of the supports, $Wl^2/(16EI)$. Each tip rises
      by $c$ times this, which must be $n$ times the drop of the middle, $Wl^3/(48EI)$.
  length_ratio:
    is: 1 + 2 * c / l
    symbol: k
    ask: the ratio of the beam's overall length to the distance between its supports
    find: Overall length over span
    example: 1.66667
    plausible: [1, 6]
    mistakes:
      only one overhang counted: 1 + c / l
  l_total:
    is: length_ratio * l
    symbol: L
    ask: the overall length of the beam
    unit: m
    example: 5
    plausible: [l, 6 * l]
