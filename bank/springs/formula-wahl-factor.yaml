id: 5B02
title: Wahl's factor
type: B
gives_away: [5C03]
note: None of the tutorial's options is right; the one that it intends has 4S + 4 below the line.
symbols: {S: 7}
question: >
  A helical spring has the index $S$, its mean coil diameter over its wire diameter. Wahl's factor, by which the
  elementary shear stress is multiplied to allow for curvature and direct shear, is
choice:
  pattern: <curvature> + <shear>
  equals: wahl_factor(S)
  slots:
    curvature:
      right: (4 * S - 1) / (4 * S - 4)
      wrong:
        wrong sign below the line: (4 * S - 1) / (4 * S + 4)
        wrong sign above the line: (4 * S + 1) / (4 * S - 4)
        curvature term upside down: (4 * S - 4) / (4 * S - 1)
    shear:
      right: 0.615 / S
      wrong:
        index squared in the shear term: 0.615 / S**2
        shear term upside down: S / 0.615
        shear term multiplied by the index: 0.615 * S
explanation: >
  Wahl's factor is $K = (4S - 1)/(4S - 4) + 0.615/S$. The first term is for the curvature of the wire and the second for
  direct shear. Both raise the stress at the inside of the coil, so $K$ is over 1, and it tends to 1 as $S$ grows.
