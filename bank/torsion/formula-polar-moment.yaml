id: 3B03
title: Polar second moment of a solid shaft
type: B
gives_away: [3B09]
symbols: {d: 80 mm}
question: The polar second moment of area of a solid shaft of diameter $d$ is
choice:
  pattern: pi * d**<power> / <divisor>
  equals: circle_polar_moment(d)
  slots:
    power: {right: 4, wrong: {power of a section modulus used: 3, power of an area used: 2}}
    divisor: {right: 32, wrong: {I used for the polar moment J: 64, divisor 16 used in J: 16}}
explanation: $J = \int r^2\,dA = \pi d^4/32$, which is twice the second moment about a diameter.
