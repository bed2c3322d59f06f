id: 6B05
title: When a shell is thin
type: B
twins: [6B04]
question: A cylinder under internal pressure is usually treated as a thin shell when its wall is
choice:
  pattern: <side> than about <limit>
  slots:
    side: {right: less, wrong: [more]}
    limit: {right: 1/20 of its bore, wrong: [half of its bore, 1/20 of its length, 1/3 of its bore, 1/5 of its length, '20 mm, at any bore']}
explanation: >
  With a wall under about $d/20$, the hoop stress hardly varies through the thickness, and the radial stress is small
  beside it.
