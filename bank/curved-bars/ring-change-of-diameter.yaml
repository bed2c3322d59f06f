id: 4L09
title: Changes of diameter of a closed ring
type: A
note: >
  The tutorial prints −0.0143 and +0.0103 mm, since it has I where the theory has Ah². That counts as right too. In a
  ring as thick as the example's, shear would add about 40%.
given:
  d: {from: 30, to: 60, step: 5, unit: mm, example: 60}
  R: {from: 80, to: 200, step: 10, unit: mm, example: 90}
  P: {from: 10, to: 50, step: 2.5, unit: kN, symbol: P_0, example: 15}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
  load:
    one_of: [tensile, compressive]
    words: {tensile: pulled, compressive: squeezed}
    example: compressive
require:
  - 2 * d <= R <= 5 * d
  - 40 MPa <= abs(winkler_stress(ring_load_moment(P, R), circle_area(d), R, h2, -d / 2)) <= 250 MPa   # elastic
question: >
  A closed ring of mean radius {{ R }} is made of solid round steel bar of {{ d }} diameter, with $E = {{ E }}$. It is
  {{ load }} along a diameter by forces of {{ P }}. Use the strain energy of a bar of large initial curvature, with
  bending and direct force but no shear.
figure: closed_ring(circle(d), R, P, load)
explanation: >
  The strain energy of a curved length is $U = \int [(N + M/R)^2/(2EA) + M^2/(2EAh^2)]\,ds$. By symmetry the side
  sections do not rotate, which fixes their moment $PC'$. Castigliano's theorem then gives each change, with a dummy
  pair of forces across the load line.
without:
  - bar treated as straight
  - radius of gyration used as the link radius
steps:
  P_s:
    is: P if load == 'tensile' else -P
    find: Load, with a pull positive
    symbol: P
    mistakes:
      load given the wrong sign: -right
  h2:
    is: circle_link_radius_squared(R, d)
    say: The series $d^2/16 + d^4/(128R^2)$ may be used in place of this exact form.
  Ah2:
    is: circle_modified_moment(d, h2)
    say: Its value is close to $I$, which may be used in its place in the factor $PR^2/(EAh^2)$.
    symbol: Ah^2
  C:
    is: ring_moment_arm(R, h2)
    symbol: C'
  delta_along:
    is: ring_change_along(P_s, R, E, Ah2, C)
    ask: the change of the diameter along the load line
    unit: mm
    sign: increase positive
    example: -0.0135421
  delta_across:
    is: ring_change_across(P_s, R, E, Ah2, C)
    ask: the change of the diameter at right angles to the load line
    unit: mm
    sign: increase positive
    example: 0.00960333
