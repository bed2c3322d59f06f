id: NB22
title: Section modulus of a rectangle or a circle
type: B
extra: true
symbols: {b: 70 mm, d: 190 mm}
cases:
  rectangle:
    question: A rectangular beam of width $b$ and depth $d$ bends in the plane of its depth. Its elastic section modulus is
    choice:
      pattern: <sizes> / <divisor>
      equals: rectangle_section_modulus(b, d)
      slots:
        sizes: {right: b * d**2, wrong: {width and depth swapped: d * b**2, power of a second moment used: b * d**3}}
        divisor: {right: 6, wrong: {full depth taken as the distance to the outer fibre: 12, plastic modulus used: 4}}
    explanation: $Z = I/y$, with $I = bd^3/12$ and $y = d/2$.
  circle:
    question: The elastic section modulus, in bending, of a solid round bar of diameter $d$ is
    choice:
      pattern: pi * d**<power> / <divisor>
      equals: circle_section_modulus(d)
      slots:
        power: {right: 3, wrong: {power of a second moment used: 4, power of an area used: 2}}
        divisor: {right: 32, wrong: {polar moment used for I: 16, full depth taken as the distance to the outer fibre: 64}}
    explanation: $Z = I/y$, with $I = \pi d^4/64$ and $y = d/2$.
