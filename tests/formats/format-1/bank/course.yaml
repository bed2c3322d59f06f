format: 1

# The heading of every paper.
institution: College of Engineering
department: Department of Mechanical Engineering
code: ME 356
title: Strength of Materials II

# Each unit's topic, which is a folder of this bank. A unit may have several: [torsion, beam-stresses].
units:
  1: deflection
  2: columns
  3: torsion  # The tutorial book has no unit 3. If yours is another topic, change this line.
  4: curved-bars
  5: springs
  6: thin-shells

# A blueprint may override any of these.
marking:
  tolerance: 2%
  follow_through: 100%
  missing_unit_penalty: 0%
  wrong_choice_penalty: 0%
  # Until you declare `point` or `comma`, an answer such as 1,500 goes to review.
  # decimal_mark: point
