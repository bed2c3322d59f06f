id: 4B09
title: What a cut does to the stress in a closed ring
type: B
given:
  load: {one_of: [tensile, compressive], words: {tensile: pulled, compressive: squeezed}}
question: >
  The slender closed ring shown is {{ load }} along its vertical diameter. A narrow cut is then made through one side only, on
  the horizontal diameter, and the faces of the cut do not touch. Under the same load, the greatest stress in the ring
figure: closed_ring(circle('d'), 'R', 'P', load)
cases:
  size:
    choice:
      right: rises about threefold
      wrong:
        cut taken to have no effect: stays about the same
        only the direct force taken to change: is about doubled
        moment at the side of the closed ring taken as its greatest: rises about five and a half times
        cut taken to relieve the ring: falls to about a half
        ratio of the moments upside down: falls to about one third
        moment in the cut ring taken as PR/2: rises by about a half
        ratio of the moments squared: rises about tenfold
  size and place:
    choice:
      pattern: is about <factor> times as great, and occurs <place>
      slots:
        factor:
          right: '3'
          wrong:
            only the direct force taken to change: '2'
            moment in the cut ring taken as PR/2: '1.6'
            moment at the side of the closed ring taken as its greatest: '5.5'
            mean diameter taken as the arm: '6'
        place:
          right: opposite the cut
          wrong:
            place of the greatest stress taken not to move: on the load line
            free faces taken to carry stress: beside the cut
explanation: >
  In the closed ring the greatest moment is $PR/\pi$, on the load line. After the cut, the section opposite it carries
  the whole load at an arm $R$, so its moment is $PR$. In a slender ring the stress is nearly all from bending, so it
  rises by a factor of about $\pi$.
