id: 2B06
title: A column's factor of safety
type: B
gives_away: [2B10]
question: The factor of safety of a long column is its
choice:
  pattern: <top> divided by its <bottom>
  slots:
    top: {right: buckling load, wrong: [crushing load, own weight, tensile breaking load]}
    bottom: {right: safe load, wrong: [area, effective length, slenderness ratio]}
explanation: A long column fails by buckling, so its factor of safety is the buckling load over the safe load.
