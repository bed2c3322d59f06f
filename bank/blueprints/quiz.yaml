format: 1
title: Quiz
minutes: 45
sections:
  - answer: 2
    marks_each: 10
    questions:
      - {unit: 4, type: C}
      - {unit: 5, type: C}
      - {unit: 6, type: C}
