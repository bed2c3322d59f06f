id: 1B01
title: End slope of a centrally loaded span
type: B
twins: [1C02, 1B19, 1A07]
symbols: {W: 10 kN, l: 5 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: simply_supported(l, [point_load(W, l / 2)], E * I)
question: A simply supported beam of span $l$ and flexural rigidity $EI$ carries a load $W$ at mid-span. The slope at a support is
figure: beam_figure(beam)
choice:
  pattern: W * l**<power> / (<divisor> * E * I)
  equals: abs(slope(beam, 0))
  slots:
    power:
      right: 2
      wrong: {power of a deflection used: 3, power of a moment used: 1}
    divisor:
      right: 16
      wrong:
        cantilever's divisor used: 2
        whole load taken as the reaction: 8
        load treated as spread: 24
        divisor of the deflection used: 48
explanation: >
  Up to mid-span, $EIy'' = Wx/2$. The slope is zero at $x = l/2$, so $EIy' = Wx^2/4 - Wl^2/16$. At the support its size is
  $Wl^2/(16EI)$.
