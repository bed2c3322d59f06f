id: NB02
title: What a thermal stress depends on
type: B
extra: true
twins: [N31]
cases:
  cooled:
    question: A uniform bar is unstressed, with both ends fixed to rigid walls. It is then cooled. The stress in it is
    choice:
      pattern: <kind>, and in a bar twice as long it would be <size>
      slots:
        kind: {right: tensile, wrong: [compressive]}
        size: {right: unchanged, wrong: [doubled, halved, four times as great]}
  heated:
    question: A short uniform bar is unstressed, with both ends fixed to rigid walls. It is then heated. The stress in it is
    choice:
      pattern: <kind>, and in a bar of twice the area it would be <size>
      slots:
        kind: {right: compressive, wrong: [tensile]}
        size: {right: unchanged, wrong: [twice as great, halved, a quarter as great]}
explanation: >
  The walls prevent a strain $\alpha\Delta T$, so the stress is $E\alpha\Delta T$ whatever the length and area. They push on
  a bar that would expand, and pull on one that would contract.
