id: 3B14
title: How a shaft breaks in torsion
type: B
cases:
  brittle:
    question: A round bar of a brittle material, such as grey cast iron, is twisted until it breaks. It fails in
    choice:
      pattern: <stress>, on <surface>
      slots:
        stress: {right: tension, wrong: [shear, compression]}
        surface: {right: a helix at 45° to the axis, wrong: [a plane square to the axis, a plane through the axis]}
  ductile:
    question: A solid round bar of a ductile material, such as mild steel, is twisted until it breaks. It fails in
    choice:
      pattern: <stress>, on <surface>
      slots:
        stress: {right: shear, wrong: [tension, compression]}
        surface: {right: a plane square to the axis, wrong: [a helix at 45° to the axis, a cone at 30° to the axis]}
explanation: >
  Torsion gives its greatest shear stress on the cross-section, and an equal tension at 45° to the axis. A ductile metal
  gives way to the first, and a brittle one to the second.
