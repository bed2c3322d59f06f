id: NB03
title: A load that is applied suddenly
type: B
extra: true
twins: [NC02]
question: >
  A load is applied to an elastic tie all at once, but without a fall. Compared with those from the same load applied
  gradually, the greatest stress and the greatest strain energy are multiplied by
choice:
  pattern: <stress> and <energy>, in that order
  slots:
    stress: {right: '2', wrong: ['1', '1.5', '4']}
    energy: {right: '4', wrong: ['1', '2', '8']}
explanation: >
  The whole load $W$ works through the whole extension, so $W\delta = \sigma A\delta/2$ and $\sigma = 2W/A$. Strain energy goes as
  the square of the stress.
