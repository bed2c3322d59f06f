id: 3B02
title: An assumption of the theory of torsion
type: B
gives_away: [3C01]
question: The simple theory of torsion of a circular shaft assumes that
choice:
  pattern: cross-sections <sections>, and radii <radii>
  slots:
    sections: {right: stay plane, wrong: [warp, become oval, bulge at the axis]}
    radii: {right: stay straight, wrong: [curve, bend into spirals, lengthen]}
explanation: By symmetry, each cross-section of a circular shaft turns as a rigid disc.
