id: 2B13
title: Effective length of a fixed-free column
type: B
symbols: {l: 3 m}
question: A column of length $l$ is fixed at its foot and free at its top. Its effective length is
figure: column(l, 'fixed-free')
choice:
  equals: effective_length(l, 'fixed-free')
  right: 2 * l
  wrong:
    end conditions ignored: l
    length factor upside down: l / 2
    length factor squared: 4 * l
    factor for fixed and pinned ends used: l / sqrt(2)
    square root of the length factor taken: sqrt(2) * l
    factor for the load used: l / 4
explanation: The buckled column is a quarter of a sine wave, which is half of a pinned column's shape. So $l_e = 2l$.
