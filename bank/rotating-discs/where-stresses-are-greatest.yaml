id: RB02
title: Where the stresses in a rotating disc are greatest
type: B
extra: true
twins: [R02, R03]
cases:
  solid:
    question: A thin solid disc of uniform thickness spins about its axis. Its hoop stress is
    choice:
      pattern: greatest at <place>, and its radial stress is zero at <zero>
      slots:
        place: {right: the centre, wrong: [the rim, half the radius]}
        zero: {right: the rim, wrong: [the centre, half the radius]}
    explanation: Both stresses fall parabolically from the same value at the centre. Only the radial stress reaches zero, at the free rim.
  holed:
    question: A thin uniform disc, of radius $R$ with a central hole of radius $a$, spins with both edges free. Its hoop stress is greatest at
    choice:
      pattern: the <edge> edge, and its radial stress at a radius of $<radius>$
      slots:
        edge: {right: inner, wrong: [outer]}
        radius: {right: '\sqrt{aR}', wrong: ['(a + R)/2', 'a', 'R']}
    explanation: >
      The hoop stress falls steadily from the hole to the rim. The radial stress is proportional to $R^2 + a^2 - a^2R^2/r^2 - r^2$,
      which is zero at both edges and greatest at $r = \sqrt{aR}$.
