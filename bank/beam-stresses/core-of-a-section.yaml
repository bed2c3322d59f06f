id: NB24
title: The greatest eccentricity for no tension
type: B
extra: true
symbols: {b: 300 mm, t: 170 mm, d: 250 mm}
cases:
  rectangle:
    question: >
      A thrust on a short rectangular pier is moved from the centre along the width $b$. The greatest eccentricity that causes no
      tension is
    choice:
      right: b / 6
      equals: core_eccentricity(rectangle_section_modulus(t, b), rectangle_area(b, t))
      wrong:
        whole width of the core given: b / 3
        circle's rule used: b / 8
        full depth taken as the distance to the outer fibre: b / 12
        middle half used: b / 4
        second moment's divisor used with the half-width: b / 24
        edge of the section given: b / 2
    explanation: The far edge is unstressed when $W/A = We/Z$. So $e = Z/A = b/6$, and the load must stay in the middle third.
  circle:
    question: A short solid round pier has a diameter $d$. The greatest eccentricity of a thrust that causes no tension is
    choice:
      right: d / 8
      equals: core_eccentricity(circle_section_modulus(d), circle_area(d))
      wrong:
        whole width of the core given: d / 4
        rectangle's rule used: d / 6
        full depth taken as the distance to the outer fibre: d / 16
        middle third used: d / 3
        divisor of the section modulus used: d / 32
        divisor of a rectangle's second moment used: d / 12
    explanation: The far edge is unstressed when $W/A = We/Z$. So $e = Z/A = d/8$, and the load must stay in the middle quarter.
