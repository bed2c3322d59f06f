id: 2B12
title: Radius of gyration of a solid circle
type: B
symbols: {d: 80 mm, r: 40 mm}
cases:
  diameter:
    question: The radius of gyration of a solid circle of diameter $d$, about a diameter, is
    choice:
      pattern: d**<power> / <divisor>
      equals: radius_of_gyration(circle_second_moment(d), circle_area(d))
      slots:
        power: {right: 1, wrong: {square root of I/A not taken: 2}}
        divisor: {right: 4, wrong: {radius of the bar taken as its radius of gyration: 2, radius put for the diameter: 8, root of the divisor not taken: 16}}
  radius:
    question: The radius of gyration of a solid circle of radius $r$, about a diameter, is
    choice:
      pattern: r**<power> / <divisor>
      equals: radius_of_gyration(circle_second_moment(2 * r), circle_area(2 * r))
      slots:
        power: {right: 1, wrong: {square root of I/A not taken: 2}}
        divisor: {right: 2, wrong: {radius put in a formula that takes the diameter: 4, polar moment used for I: sqrt(2), divisor halved twice: 8}}
explanation: $k = \sqrt{I/A}$, with $I = \pi d^4/64$ and $A = \pi d^2/4$. So $k = d/4$, which is half the radius.
