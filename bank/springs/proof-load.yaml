id: 5B06
title: The proof load of a leaf spring
type: B
cases:
  name:
    question: The load that just straightens the curved plates of a leaf spring is called its
    choice:
      right: proof load
      wrong: [safe load, dead load, live load, working load, crippling load, ultimate load, yield load]
  meaning:
    question: The proof load of a leaf spring is the load at which its plates
    choice:
      right: just become straight
      wrong:
        - begin to slide
        - first start to crack
        - lose half of their camber
        - begin to buckle sideways
        - part at their ends
        - reverse their camber fully
explanation: >
  The plates are made with a camber, which the load takes out. The load that leaves them just straight is the proof load,
  and the stress that it causes is the proof stress.
