id: 2B11
title: The columns that Euler's formula suits
type: B
question: Euler's formula gives a good estimate of the failure load of
choice:
  pattern: <class> columns that <state>
  slots:
    class: {right: long, wrong: [short, medium-length]}
    state: {right: carry an axial load, wrong: [are bent to start with, are loaded well off the axis, carry side loads]}
explanation: >
  Euler's theory takes a straight, elastic column with an axial load, and ignores the direct stress. Only a long column
  buckles before that stress matters.
