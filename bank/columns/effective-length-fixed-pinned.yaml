id: 2B14
title: Effective length of a fixed-pinned column
type: B
note: The course takes l/√2. The exact factor is 0.699, which gives a load 2.3% higher.
symbols: {l: 3 m}
question: A column of length $l$ is fixed at one end and pinned at the other. Its effective length is taken as
figure: column(l, 'fixed-pinned')
choice:
  equals: effective_length(l, 'fixed-pinned')
  right: l / sqrt(2)
  wrong:
    end conditions ignored: l
    factor for two fixed ends used: l / 2
    length factor upside down: sqrt(2) * l
    factor for a free end used: 2 * l
    factors for two cases multiplied: l / (2 * sqrt(2))
    upside-down factors for two cases multiplied: 2 * sqrt(2) * l
explanation: Fixing one end about doubles Euler's load. The load goes as $1/l_e^2$, so $l_e = l/\sqrt{2}$.
