id: 5B09
title: Deflection of a semi-elliptic spring in terms of its stress
type: B
gives_away: [5C01]
symbols: {W: 5 kN, l: 900 mm, n: 7, b: 60 mm, t: 8 mm, E: 200 GPa}
steps:
  sigma: leaf_stress(semi_elliptic_moment(W, l), n, b, t)
question: >
  A semi-elliptic leaf spring of span $l$ has $n$ plates of thickness $t$ and Young's modulus $E$. When a central load
  brings the bending stress to $\sigma$, the central deflection is
figure: semi_elliptic_spring(l, t=t, n=n)
choice:
  pattern: sigma * l**2 / (<divisor> * E * <depth>)
  equals: semi_elliptic_deflection(W, l, n, b, t, E)
  slots:
    divisor:
      right: 4
      wrong:
        semi- and quarter-elliptic formulas exchanged: 1
        the 2 dropped from the rise of the arc: 2
        spring treated as a beam of uniform section: 6
        whole thickness taken as the distance to the outer fibre: 8
    depth:
      right: t
      wrong: {plates treated as one solid beam: n * t}
explanation: >
  Each plate bends to an arc of radius $R = Et/(2\sigma)$, whatever the number of plates. A shallow arc of span $l$ rises
  $l^2/(8R)$, so $\delta = \sigma l^2/(4Et)$.
