id: 4B01
title: Whose theory gives the stresses in a curved beam
type: B
question: The usual theory of bending stress in a beam of large initial curvature is named after
choice:
  right: Winkler and Bach
  wrong:
    theory of straight beams: Euler and Bernoulli
    formula for columns: Rankine and Gordon
    formula for columns with an initial bow: Perry and Robertson
    theory of thick cylinders: Lamé and Clapeyron
    reciprocal theorem: Maxwell and Betti
    criterion of yield by shear stress: Guest and Tresca
    criterion of failure for brittle materials: Mohr and Coulomb
    criterion of yield by distortion energy: Huber and Mises
    method for buckling and vibration by energy: Ritz and Rayleigh
explanation: >
  The Winkler–Bach theory keeps the assumption that plane sections stay plane, but allows for the different first
  lengths of the fibres. The theory of straight beams takes those lengths as equal.
