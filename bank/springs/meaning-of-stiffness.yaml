id: 5B01
title: Stiffness of a spring
type: B
symbols: {W: 500 N, delta: 20 mm, k: 30 N/mm, T: 4 N*m, theta: 0.7}
cases:
  stiffness:
    question: A load $W$, applied gradually, deflects a linear spring by $\delta$. The stiffness of the spring is
    choice:
      equals: spring_stiffness(W, delta)
      right: W / delta
      wrong:
        flexibility given for the stiffness: delta / W
        load multiplied by the deflection: W * delta
        stored energy given for the stiffness: W * delta / 2
        mean load used: W / (2 * delta)
        factor for a sudden load applied: 2 * W / delta
        ratio upside down, with the mean load: 2 * delta / W
    explanation: 'Stiffness is the load for each unit of deflection, $k = W/\delta$. Its reciprocal is the flexibility.'
  deflection:
    question: A load $W$ is applied gradually to a linear spring of stiffness $k$. The spring deflects by
    choice:
      equals: spring_deflection(W, k)
      right: W / k
      wrong:
        ratio upside down: k / W
        load multiplied by the stiffness: W * k
        mean load multiplied by the stiffness: W * k / 2
        mean load used: W / (2 * k)
        factor for a sudden load applied: 2 * W / k
        ratio upside down, with the mean load: 2 * k / W
    explanation: 'Stiffness is the load for each unit of deflection, $k = W/\delta$, so $\delta = W/k$.'
