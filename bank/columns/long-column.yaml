id: 2B10
title: The class of a slender column
type: B
twins: [2B05, 2B18]
given:
  slenderness: {from: 130, to: 200, step: 10}
question: A steel column has a slenderness ratio of {{ slenderness }}. It is classed as
choice:
  pattern: <class>, and it fails by <failure>
  slots:
    class: {right: long, wrong: [short, medium]}
    failure: {right: buckling, wrong: [crushing, direct shear, tension]}
explanation: A column with a slenderness ratio over 120 is long. It buckles while its mean stress is still elastic.
