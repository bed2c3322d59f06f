id: 6B13
title: What governs the wall of a thin cylinder
type: B
note: The tutorial does not offer the hoop stress, so none of its options is strictly right.
question: The wall thickness of a seamless thin cylinder with closed ends is decided by the
choice:
  pattern: <stress> stress, and is proportional to the <size>
  slots:
    stress: {right: hoop, wrong: [longitudinal, radial]}
    size: {right: pressure times the bore, wrong: [pressure times the length, pressure over the bore, pressure times the bore squared]}
explanation: The hoop stress is the largest, so $t = pd/(2\sigma)$, where $\sigma$ is the stress allowed.
