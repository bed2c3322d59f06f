id: 3B08
title: Power transmitted by a shaft
type: B
question: A shaft carries a torque of $T$ newton-metres at $N$ revolutions a minute. The power, in watts, is
choice:
  pattern: $<top>NT/<bottom>$
  slots:
    top: {right: '2\pi ', wrong: {π used for 2π in the speed: '\pi ', π left out of the speed: '2', 2π doubled: '4\pi '}}
    bottom: {right: '60', wrong: {minutes turned into hours: '3600', divisor for metric horsepower used: '4500'}}
explanation: Power is torque times angular speed, and $\omega = 2\pi N/60$ radians a second.
