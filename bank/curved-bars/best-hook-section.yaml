id: 4B04
title: The best section for a crane hook
type: B
note: A triangle with its base inward is not offered, since it is as defensible as the trapezium for some proportions.
question: >
  A steel crane hook of usual proportions is to have a given inner radius, radial depth and area of section. Which of
  these sections gives the lowest peak stress?
choice:
  right: A trapezium with its wide side inward
  wrong:
    material put where the stress is least: A trapezium with its wide side outward
    base of the triangle put outward: A triangle with its point inward
    section for a straight beam chosen: A rectangle with two of its sides radial
    material gathered near the neutral axis: An ellipse with one of its axes radial
    material taken from both edges: A rhombus with one diagonal radial
    flange put outward: A T-section with its flange outward
explanation: >
  The stress in a hook is greatest at the inner edge, where the bending stress peaks and the direct stress adds to it.
  A trapezium with its wide side inward puts the material there. It also brings the centroid nearer the load line, which
  lessens the moment.
