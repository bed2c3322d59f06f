id: 4L10
title: Changes of length and width of a chain link
type: A
gives_away: [4L09]
note: >
  The tutorial prints −9.7 mm across the link: it drops the sign of C′, and its formula is misprinted, so the question
  gives the right ones. The example's load would make ordinary steel yield.
given:
  d: {from: 16, to: 26, step: 2, unit: mm, example: 18}
  R: {from: 50, to: 100, step: 5, unit: mm, example: 90}
  l: {from: 50, to: 120, step: 10, unit: mm, example: 90}
  P: {from: 1.5, to: 8, step: 0.5, unit: kN, example: 15}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 2.5 * d <= R <= 5 * d
  - 0.8 * R <= l <= 2 * R
  - 60 MPa <= abs(winkler_stress(link_load_moment(P, R, l), A, R, h2, -d / 2)) <= 250 MPa   # elastic
question: |
  A studless chain link is made of solid round steel bar of {{ d }} diameter, with $E = {{ E }}$. Its semicircular ends
  have a mean radius $R = {{ R }}$, and are joined by two straight sides, each of length $l = {{ l }}$. It is pulled
  along its length by forces $P = {{ P }}$. If shear is neglected, the link grows in length and in width by

  $$\delta_1 = \frac{PR^2}{EAh^2} \left( \frac{\pi R}{4} - 2C' - R \right) + \frac{Pl}{2AE} - \frac{PC'Rl}{EI}$$

  $$\delta_2 = -\frac{2PR^2}{EAh^2} \left( C' + \frac{R}{4} \right) + \frac{PC'l^2}{4EI}$$

  Here $h$ is the link radius of the section, $k$ is its radius of gyration, and

  $$C' = \frac{R^2/\pi - R^2/2 - h^2/2}{R + lh^2/(\pi k^2) + h^2/R}$$
figure: chain_link(circle(d), R, l, P)
without:
  - bar treated as straight
  - radius of gyration used as the link radius
steps:
  A: circle_area(d)
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  I: circle_second_moment(d)
  k: circle_radius_of_gyration(d)
  Ah2:
    is: circle_modified_moment(d, h2)
    say: Its value is close to $I$, which may be used in its place in the factor $PR^2/(EAh^2)$.
    symbol: Ah^2
  C:
    is: link_moment_arm(R, l, h2, k)
    symbol: C'
  ends_along:
    is: ring_change_along(P, R, E, Ah2, C)
    find: First term of the change of length
    symbol: \delta_{1e}
  sides_along:
    is: link_sides_change_along(P, R, l, E, A, I, C)
    find: Terms that the straight sides add to it
    symbol: \delta_{1s}
  delta_along:
    is: ends_along + sides_along
    symbol: \delta_1
    ask: the change of the link's length
    unit: mm
    sign: increase positive
    example: 2.13652
  ends_across:
    is: ring_change_across(P, R, E, Ah2, C)
    find: First term of the change of width
    symbol: \delta_{2e}
  sides_across:
    is: link_sides_change_across(P, l, E, I, C)
    find: Term that the straight sides add to it
    symbol: \delta_{2s}
  delta_across:
    is: ends_across + sides_across
    symbol: \delta_2
    ask: the change of the link's width between the middles of its straight sides
    unit: mm
    sign: increase positive
    example: -2.72456
