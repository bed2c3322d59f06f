id: 3C04
title: Derive the equivalent torque and the equivalent moment
type: C
twins: [3A12, 3B13]
given:
  M:   {from: 1, to: 8, step: 0.5, unit: kN*m, example: 3}
  T:   {from: 2, to: 12, step: 0.5, unit: kN*m, example: 4}
  tau: {from: 40, to: 70, step: 5, unit: MPa, example: 50}
require:
  - 0.45 * T <= M <= 1.5 * T
written: >
  A solid circular shaft carries a bending moment $M$ and a torque $T$. Derive its greatest shear stress and its principal
  stresses, and hence define the equivalent torque and the equivalent bending moment.
rubric:
  - {marks: 2, point: 'At the extreme fibre, $\sigma = 32M/(\pi d^3)$ and $\tau = 16T/(\pi d^3)$.'}
  - {marks: 1.5, point: '$\tau_{\max} = \sqrt{(\sigma/2)^2 + \tau^2} = 16\sqrt{M^2 + T^2}/(\pi d^3)$.'}
  - {marks: 1.5, point: '$\sigma_{1,2} = \sigma/2 \pm \tau_{\max} = 16(M \pm \sqrt{M^2 + T^2})/(\pi d^3)$.'}
  - {marks: 1, point: '$T_e = \sqrt{M^2 + T^2}$ alone gives the same greatest shear stress.'}
  - {marks: 1, point: '$M_e = (M + T_e)/2$ alone gives the same major principal stress.'}
model_answer: |
  At the fibre that bending stretches most, the direct and shear stresses on the cross-section are

  $$\sigma = \frac{32M}{\pi d^3}, \qquad \tau = \frac{16T}{\pi d^3}$$

  Mohr's circle has its centre at $\sigma/2$, and its radius is the greatest shear stress:

  $$\tau_{\max} = \sqrt{(\sigma/2)^2 + \tau^2} = \frac{16}{\pi d^3}\sqrt{M^2 + T^2}$$

  $$\sigma_{1,2} = \frac{\sigma}{2} \pm \tau_{\max} = \frac{16}{\pi d^3}\left(M \pm \sqrt{M^2 + T^2}\right)$$

  A torque $T_e = \sqrt{M^2 + T^2}$ alone would give the same $\tau_{\max}$: this is the equivalent torque. A moment $M_e = (M + T_e)/2$ alone would give the same $\sigma_1$: this is the equivalent bending moment.
question: A solid shaft is to carry $M = {{ M }}$ and $T = {{ T }}$, with a greatest shear stress of {{ tau }}.
steps:
  T_e: {is: 'equivalent_torque(M, T)', ask: the equivalent torque, unit: kN*m, example: 5}
  d:
    is: shaft_diameter_for_stress(T_e, tau)
    ask: the least diameter, without rounding to a stock size
    unit: mm
    weight: 2
    example: 79.8589
