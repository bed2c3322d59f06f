id: 6B12
title: The ratio of the two stresses in a thin cylinder
type: B
gives_away: [6B02]
cases:
  longitudinal-over-hoop:
    question: In a thin cylinder with closed ends, under internal pressure, the longitudinal stress divided by the hoop stress is
    choice:
      right: 1/2
      wrong: {ratio inverted: '2', sphere's ratio used: '1', ratio squared: 1/4, inverted and squared: '4', ends taken as open: '0', ratio halved twice: 1/8}
  hoop-over-longitudinal:
    question: In a thin cylinder with closed ends, under internal pressure, the hoop stress divided by the longitudinal stress is
    choice:
      right: '2'
      wrong: {ratio inverted: 1/2, sphere's ratio used: '1', ratio squared: '4', inverted and squared: 1/4, ratio doubled twice: '8', ratio of the strains guessed: '3'}
explanation: The hoop stress is $pd/(2t)$ and the longitudinal stress is $pd/(4t)$, which is half as much.
