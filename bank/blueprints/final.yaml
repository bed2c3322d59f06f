format: 1
title: Final examination
minutes: 180
sections:
  - title: Objective questions
    form: objective
    shuffle: true
    marks_each: 1
    questions:
      - {unit: 1, type: B, count: 4}
      - {unit: 1, type: A, count: 2}
      - {unit: 2, type: B, count: 4}
      - {unit: 2, type: A, count: 2}
      - {unit: 4, type: B, count: 4}
      - {unit: 4, type: A, count: 2}
      - {unit: 5, type: B, count: 4}
      - {unit: 5, type: A, count: 2}
      - {unit: 6, type: B, count: 4}
      - {unit: 6, type: A, count: 2}
  - title: Essay questions
    answer: 2
    marks_each: 20
    fewest_parts: 2  # so that half of a question never hangs on one number
    questions:
      # `covers` takes one item from each of its units, either way round.
      - {covers: [3, 6], type: [C, A], compulsory: true}
      - {covers: [1, 2], type: [C, A]}
      - {covers: [4, 5], type: [C, A]}
