id: 5B07
title: The cantilever kind of leaf spring
type: B
cases:
  name:
    question: A leaf spring that is one stack of plates, clamped at its thick end and loaded at its thin end, is called
    choice:
      right: quarter-elliptic
      wrong:
        - semi-elliptic
        - full-elliptic
        - three-quarter-elliptic
        - transverse semi-elliptic
        - double-elliptic
        - inverted semi-elliptic
  model:
    question: A quarter-elliptic leaf spring is analysed as a
    choice:
      right: cantilever with a load at its end
      wrong:
        - cantilever with a uniform load
        - cantilever with a couple at its end
        - simple span with a central load
        - simple span with a load at a quarter point
        - simple span with a uniform load
        - built-in beam with a central load
explanation: >
  A quarter-elliptic spring is half of a semi-elliptic one. It is clamped where all of its plates meet and loaded at the
  tip of the longest, so it is a cantilever with an end load.
