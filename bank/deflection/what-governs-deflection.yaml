id: 1B09
title: How deflection depends on the bending moment and the section
type: B
note: Two of the tutorial's options say nearly the same thing.
question: For a given span, material and pattern of loading, the deflection of a uniform elastic beam is
choice:
  pattern: <moment> the bending moment, and <section> the section's second moment of area
  slots:
    moment:
      right: proportional to
      wrong: [independent of, inversely proportional to, proportional to the square of]
    section:
      right: inversely proportional to
      wrong: [independent of, proportional to, inversely proportional to the square of]
explanation: >
  The deflection comes from integrating the curvature, $M/(EI)$, twice. So it depends on both: it grows in proportion to
  the moment, and falls in proportion as $I$ rises.
