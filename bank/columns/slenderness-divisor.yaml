id: 2B09
title: What the length is divided by in the slenderness ratio
type: B
gives_away: [2B07, 2C02]
question: The slenderness ratio of a pin-ended column is its length divided by the
choice:
  right: least radius of gyration of its section
  wrong:
    - greatest radius of gyration of its section
    - least second moment of area of its section
    - greatest second moment of area of its section
    - least section modulus
    - area of its section
    - greatest width of its section
    - polar radius of gyration of its section
explanation: The slenderness ratio is $l_e/k$, where $k = \sqrt{I_{\min}/A}$. With pinned ends, $l_e = l$.
