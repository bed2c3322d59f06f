id: 4B10
title: What curved-beam theory assumes
type: B
note: The tutorial's key is "all of these", which cannot be shuffled. This asks for the odd one out, either way round.
gives_away: [4C01]
cases:
  not assumed:
    question: Which of these is not an assumption of the theory of beams of large initial curvature?
    choice:
      right: All the fibres have the same initial length
      wrong:
        - The stress stays within the limit of proportionality
        - Radial strain is negligible
        - Plane sections stay plane in bending
        - The material is isotropic and obeys Hooke's law
        - Young's modulus is the same in tension and compression
        - The material is homogeneous
  assumed:
    question: Which of these is an assumption of the theory of beams of large initial curvature?
    choice:
      right: Plane cross-sections stay plane in bending
      wrong:
        assumption of the straight beam: All the fibres have the same initial length
        result for a straight beam taken as an assumption: Strain is linear over the depth
        assumption of small curvature: The depth is negligible beside the radius of curvature
        centre line taken to keep its length: The centroidal fibre is not strained
        theory taken to be plastic: The inner fibres are stressed beyond the elastic limit
        theory taken to need a rectangle: The cross-section is a rectangle
        moduli taken to differ: The material is stiffer in compression than in tension
explanation: >
  The theory assumes a homogeneous, isotropic material that obeys Hooke's law, with one modulus for tension and
  compression; plane sections that stay plane; and negligible radial strain. Unlike the theory of straight beams, it
  allows for the inner fibres being shorter than the outer ones.
