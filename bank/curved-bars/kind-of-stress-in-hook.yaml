id: 4B05
title: The kind of stress at the edges of a crane hook
type: B
note: The tutorial's lecture examples (4L03 and 4L06) show compression at the inner edge, which is wrong.
figure: hook(circle('d'), 'R_1', 'P')
cases:
  inner edge:
    question: A crane hook carries a load. At the inner edge of its horizontal section X–X, the bending stress is
    choice:
      pattern: <kind>, and the direct stress <effect>
      slots:
        kind: {right: tensile, wrong: {moment taken as closing the hook: compressive}}
        effect:
          right: adds to it
          wrong: {direct stress given the wrong sense: opposes it, direct stress left out: is zero}
  outer edge:
    question: A crane hook carries a load. At the outer edge of its horizontal section X–X, the bending stress is
    choice:
      pattern: <kind>, and the direct stress <effect>
      slots:
        kind: {right: compressive, wrong: {moment taken as closing the hook: tensile}}
        effect:
          right: opposes it
          wrong: {direct stress given the wrong sense: adds to it, direct stress left out: is zero}
explanation: >
  The load opens the hook, so bending stretches the inner edge and compresses the outer. The section also carries the
  load as a direct tension, which adds to the stress at the inner edge and lessens that at the outer.
