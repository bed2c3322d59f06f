id: 2B05
title: The class of a stocky column
type: B
note: The limits of 8 diameters and a slenderness of 32 are a textbook convention.
given:
  n:           {one_of: [3, 4, 5, 6]}
  slenderness: {one_of: [12, 15, 18, 20, 24]}
cases:
  diameters:
    question: A solid round steel column with pinned ends is {{ n }} diameters long. It is classed as
    choice: &classes
      pattern: <class>, and it fails by <failure>
      slots:
        class: {right: short, wrong: [long, medium]}
        failure: {right: crushing, wrong: [elastic buckling, twisting, tension]}
  slenderness:
    question: A steel column has a slenderness ratio of {{ slenderness }}. It is classed as
    choice: *classes
explanation: >
  A column under 8 diameters long, or with a slenderness ratio under 32, is short. Its material crushes long before
  Euler's load is reached.
