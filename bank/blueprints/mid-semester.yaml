format: 1
title: Mid-semester examination
minutes: 90
sections:
  - title: Objective questions
    form: objective
    shuffle: true
    marks_each: 1
    questions:
      - {unit: 1, type: B, count: 6}
      - {unit: 1, type: A, count: 4}
      - {unit: 2, type: B, count: 6}
      - {unit: 2, type: A, count: 4}
  - title: Essay questions
    answer: 2
    marks_each: 15
    fewest_parts: 2  # so that half of a question never hangs on one number
    questions:
      - {unit: 1, type: [C, A]}
      - {unit: 2, type: [C, A]}
      - {unit: 3, type: [C, A], compulsory: true}
