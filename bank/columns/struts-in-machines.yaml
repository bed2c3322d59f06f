id: 2B03
title: Machine parts that act as struts
type: B
gives_away: [2B01]
note: The tutorial ticks connecting rods alone, though piston rods and the side links of a forging machine are struts too.
question: Which two machine parts must both be checked for buckling as struts?
choice:
  pattern: <first> and <second>
  slots:
    first: {right: a piston rod, wrong: [a crane rope, a drive belt, a cylinder-head stud, a flywheel rim]}
    second: {right: a connecting rod, wrong: [a hoist chain, a brake cable, a turnbuckle in a guy wire, a coupling bolt]}
explanation: >
  Piston rods and connecting rods, like the side links of a forging machine, are slender members that carry axial
  compression. The other parts work in tension or in shear.
