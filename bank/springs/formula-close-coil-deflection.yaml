id: 5B11
title: Deflection of a close-coiled spring
type: B
gives_away: [5C04]
symbols: {W: 300 N, R: 30 mm, n: 10, d: 7 mm, G: 80 GPa}
steps:
  D: 2 * R
cases:
  radius:
    question: >
      A close-coiled helical spring has $n$ active coils of mean radius $R$, in wire of diameter $d$ and modulus of rigidity
      $G$. Under an axial load $W$ it deflects by
    choice:
      pattern: <factor> * W * R**<coil> * n / (G * d**<wire>)
      equals: close_coil_deflection(W, R, n, G, d)
      slots:
        factor:
          right: 64
          wrong:
            coil radius put in a formula that takes the diameter: 8
            divisor 16 used in J: 32
            I used for the polar moment J: 128
            coil diameter put where the radius belongs: 512
        coil: {right: 3, wrong: {angle of twist given for the deflection: 2, radius raised to the wire's power: 4}}
        wire: {right: 4, wrong: {wire diameter cubed as in the stress: 3}}
  diameter:
    question: >
      A close-coiled helical spring has $n$ active coils of mean diameter $D$, in wire of diameter $d$ and modulus of rigidity
      $G$. Under an axial load $W$ it deflects by
    choice:
      pattern: <factor> * W * D**<coil> * n / (G * d**<wire>)
      equals: close_coil_deflection(W, R, n, G, d)
      slots:
        factor:
          right: 8
          wrong:
            coil diameter put where the radius belongs: 64
            I used for the polar moment J: 16
            divisor 16 used in J: 4
            coil radius put in a formula that takes the diameter: 1
        coil: {right: 3, wrong: {coil diameter squared as in the angle of twist: 2, coil diameter raised to the wire's power: 4}}
        wire: {right: 4, wrong: {wire diameter cubed as in the stress: 3}}
explanation: >
  The torque $WR$ twists a wire of length $2\pi Rn$ through $\theta = WR \cdot 2\pi Rn/(GJ)$, with $J = \pi d^4/32$. The load
  moves $R\theta$, so $\delta = 64WR^3n/(Gd^4)$. With the mean diameter $D = 2R$, this is $8WD^3n/(Gd^4)$.
