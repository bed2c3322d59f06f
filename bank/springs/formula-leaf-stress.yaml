id: 5B08
title: Bending stress in a leaf spring
type: B
gives_away: [5C01]
symbols: {W: 5 kN, l: 900 mm, n: 7, b: 60 mm, t: 8 mm}
question: >
  A semi-elliptic leaf spring of span $l$ has $n$ plates, each of width $b$ and thickness $t$. Under a central load $W$,
  the greatest bending stress is
figure: semi_elliptic_spring(l, b, t, n, load=W)
choice:
  pattern: 3 * W * l / (<divisor> * <plates> * <section>)
  equals: leaf_stress(semi_elliptic_moment(W, l), n, b, t)
  slots:
    divisor:
      right: 2
      wrong: {the whole load put on each support: 1, load treated as spread along the spring: 4, divisor of the deflection used: 8}
    plates:
      right: n
      wrong: {plates treated as one solid beam: n**2, the whole load put on one plate: 1}
    section:
      right: b * t**2
      wrong: {width and thickness swapped: b**2 * t}
explanation: >
  The moment at the centre is $Wl/4$. The plates slide on one another, so each resists $\sigma bt^2/6$, and
  $Wl/4 = n\sigma bt^2/6$ gives $\sigma = 3Wl/(2nbt^2)$.
