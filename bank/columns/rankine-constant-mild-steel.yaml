id: 2B16
title: Rankine's constant for mild steel
type: B
question: For a mild-steel column with pinned ends, Rankine's constant is usually taken as
choice:
  right: 1/7500
  wrong:
    cast iron's constant: 1/1600
    timber's constant: 1/750
    wrought iron's constant: 1/9000
    the constant for fixed ends: 1/30000
    the constant for one fixed end: 1/15000
    a power of ten lost: 1/75
explanation: Tests give about 1/7500 for mild steel and 1/1600 for cast iron. Both go with the effective length.
