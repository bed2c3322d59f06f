id: 1B18
title: Mid-span deflection of a centrally loaded span
type: B
twins: [1C02, 1B20, 1A07]
symbols: {W: 10 kN, l: 5 m, E: 200 GPa, I: 80e6 mm**4}
steps:
  beam: simply_supported(l, [point_load(W, l / 2)], E * I)
question: >
  A simply supported beam of span $l$ and flexural rigidity $EI$ carries a load $W$ at mid-span. The deflection under the
  load is
figure: beam_figure(beam)
choice:
  pattern: W * l**<power> / (<divisor> * E * I)
  equals: abs(deflection(beam, l / 2))
  slots:
    power:
      right: 3
      wrong: {power of a slope used: 2, power for a uniform load used: 4}
    divisor:
      right: 48
      wrong:
        cantilever's divisor used: 3
        divisor of the slope used: 16
        whole load taken as the reaction: 24
        constant of integration left out: 96
        ends taken as built in: 192
explanation: >
  Up to mid-span, $EIy'' = Wx/2$. With no slope at $x = l/2$ and no deflection at $x = 0$, $EIy = Wx^3/12 - Wl^2x/16$. At
  $x = l/2$ the beam sinks by $Wl^3/(48EI)$.
