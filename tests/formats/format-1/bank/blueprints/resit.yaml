format: 1
title: Resit examination
date: 14 August 2027
minutes: 60
instructions: [Calculators are allowed.]
draw: class
exclude: [2A14]
marking: {tolerance: 1%, follow_through: 50%}
sections:
  - title: Objective questions
    form: objective
    shuffle: true
    questions:
      - {unit: [1, 6], type: B, count: 2}
      - {topic: springs, type: A}
  - title: Essay questions
    answer: 2
    counted: best
    marks_each: 10
    fewest_parts: 2
    questions:
      - {item: 2A03, compulsory: true}
      - {unit: 4, type: C}
      - {unit: 1, type: A}
