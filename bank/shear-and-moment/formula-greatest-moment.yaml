id: NB14
title: Greatest bending moment in the standard cases
type: B
extra: true
symbols: {W: 10 kN, w: 4 kN/m, l: 3 m}
steps:
  uniform_span: simply_supported(l, [uniform_load(w, 0, l)])
  central_load: simply_supported(l, [point_load(W, l / 2)])
  uniform_cantilever: cantilever(l, [uniform_load(w, 0, l)])
  triangular_cantilever: cantilever(l, [triangular_load(w, l, 0)])
cases:
  uniform load on a span:
    question: A simply supported span $l$ carries $w$ per unit length throughout. Its greatest bending moment is
    figure: beam_figure(uniform_span)
    choice:
      pattern: w * l**<power> / <divisor>
      equals: greatest_moment(uniform_span)
      slots:
        power: {right: 2, wrong: {intensity taken as the total load: 1, power of a slope used: 3}}
        divisor: {right: 8, wrong: {cantilever's result used: 2, load lumped at mid-span: 4, ends taken as built in: 12}}
    explanation: Each reaction is $wl/2$. At mid-span, $M = (wl/2)(l/2) - (wl/2)(l/4) = wl^2/8$.
  central load:
    question: A simply supported span $l$ carries a load $W$ at its middle. Its greatest bending moment is
    figure: beam_figure(central_load)
    choice:
      pattern: W * l**<power> / <divisor>
      equals: greatest_moment(central_load)
      slots:
        power: {right: 1, wrong: {power for a uniform load used: 2}}
        divisor: {right: 4, wrong: {whole load taken as the reaction: 2, load treated as spread: 8, divisor of the slope used: 16}}
    explanation: Each reaction is $W/2$. At mid-span, $M = (W/2)(l/2) = Wl/4$.
  uniform load on a cantilever:
    question: A cantilever of length $l$ carries $w$ per unit length throughout. The size of its greatest bending moment is
    figure: beam_figure(uniform_cantilever)
    choice:
      pattern: w * l**<power> / <divisor>
      equals: greatest_moment(uniform_cantilever)
      slots:
        power: {right: 2, wrong: {intensity taken as the total load: 1, power of a slope used: 3}}
        divisor: {right: 2, wrong: {load lumped at the free end: 1, simple span's result used: 8, divisor of the slope used: 6}}
    explanation: The whole load $wl$ acts $l/2$ from the wall, where the moment is $wl^2/2$, hogging.
  triangular load on a cantilever:
    question: >
      The load on a cantilever of length $l$ falls evenly from $w$ per unit length at the wall to nothing at the free end.
      The size of its greatest bending moment is
    figure: beam_figure(triangular_cantilever)
    choice:
      pattern: w * l**<power> / <divisor>
      equals: greatest_moment(triangular_cantilever)
      slots:
        power: {right: 2, wrong: {intensity taken as the total load: 1, power of a slope used: 3}}
        divisor: {right: 6, wrong: {centroid taken from the wrong end: 3, load lumped at the middle: 4, divisor of the slope used: 24}}
    explanation: The whole load $wl/2$ acts $l/3$ from the wall, where the moment is $wl^2/6$, hogging.
