id: 3B13
title: Equivalent torque
type: B
symbols: {M: 3 kN*m, T: 4.5 kN*m}
question: >
  A shaft carries a bending moment $M$ and a torque $T$. The torque that alone would give the same greatest shear stress is
choice:
  equals: equivalent_torque(M, T)
  right: sqrt(M**2 + T**2)
  wrong:
    moment and torque simply added: M + T
    equivalent moment given: (M + sqrt(M**2 + T**2)) / 2
    equivalent torque halved: sqrt(M**2 + T**2) / 2
    bending moment doubled under the root: sqrt(4 * M**2 + T**2)
    mean of the moment and torque taken: (M + T) / 2
    geometric mean of the moment and torque taken: sqrt(M * T)
explanation: >
  $\tau_{\max} = \sqrt{(\sigma/2)^2 + \tau^2}$, with $\sigma = 32M/(\pi d^3)$ and $\tau = 16T/(\pi d^3)$. That is
  $16\sqrt{M^2 + T^2}/(\pi d^3)$.
