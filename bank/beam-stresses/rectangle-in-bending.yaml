id: N14
title: Stress and curvature of a rectangular bar
type: A
extra: true
note: The tutorial's 480 MPa, kept as the example, is beyond the yield of structural steel. Variants stay under 165 MPa.
given:
  b: {from: 40, to: 100, step: 10, unit: mm, example: 150}
  d: {from: 100, to: 200, step: 10, unit: mm, example: 250}
  M: {from: 8, to: 60, step: 2, unit: kN*m, example: 750}
  E: {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 1.4 * b <= d <= 3 * b
  - 60 MPa <= sigma_max <= 165 MPa
question: >
  A straight steel bar has a rectangular section, {{ b }} wide and {{ d }} deep. It is bent in the plane of its depth by a
  moment of {{ M }}. Take $E = {{ E }}$.
figure: cross_section(rectangle(b, d))
steps:
  I: rectangle_second_moment(b, d)
  y:
    is: d / 2
    find: Distance to the outer fibre
    mistakes:
      full depth taken as the distance to the outer fibre: d
  sigma_max: {is: 'flexure_stress(M, y, I)', ask: the greatest bending stress, unit: MPa, example: 480}
  radius_of_curvature:
    is: bent_beam_radius(M, E * I)
    symbol: R
    ask: the radius of curvature of the neutral layer
    unit: m
    example: 52.0833
