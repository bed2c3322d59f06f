id: 3B10
title: A hollow shaft against a solid one of equal weight
type: B
question: A hollow shaft and a solid one have the same material, length and weight. In torsion, the hollow one is
choice:
  pattern: <strength> and <stiffness>
  slots:
    strength: {right: stronger, wrong: [weaker, equally strong]}
    stiffness: {right: stiffer, wrong: [less stiff, equally stiff]}
explanation: Its material lies farther from the axis, so both $J$ and $J/r$ are greater.
