id: RB01
title: Hoop stress in a rotating ring
type: B
extra: true
twins: [RC01, R01, RB04]
symbols: {rho: 7200 kg/m**3, omega: 63 rad/s, R: 0.6 m}
question: A thin ring of mean radius $R$ and density $\rho$ spins about its axis at an angular speed $\omega$. Its hoop stress is
choice:
  pattern: rho * <speed> * <radius>
  equals: spinning_ring_stress(rho, spin_speed(omega, R))
  slots:
    speed: {right: omega**2, wrong: {speed not squared: omega, speed cubed: omega**3}}
    radius: {right: R**2, wrong: {force on a unit volume given: R, radius cubed: R**3}}
explanation: Half of the ring needs a force $2\rho A\omega^2R^2$ to hold it, and two sections of area $A$ supply that.
