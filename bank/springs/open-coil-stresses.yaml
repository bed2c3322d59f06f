id: 5A12
title: Stresses at the inside of an open coil
type: A
note: >
  The tutorial prints a normal stress of 81.28 MPa, because it takes the whole load as direct shear and leaves out the
  pull along the wire. That method is also marked right.
given:
  d:     {from: 8, to: 16, step: 1, unit: mm, example: 12}
  R:     {from: 40, to: 100, step: 4, unit: mm, example: 84}
  alpha: {from: 16, to: 30, step: 2, unit: degree, example: 20}
  W:     {from: 200, to: 900, step: 20, unit: N, example: 480}
require:
  - 4 * d <= R <= 7 * d
  - 60 MPa <= shear_stress <= 300 MPa
question: >
  An open-coiled helical spring of mean radius {{ R }} and helix angle {{ alpha }} is made of wire of {{ d }} diameter,
  and carries an axial pull of {{ W }}. Consider a cross-section of the wire, at the point nearest the spring's axis.
  Include the direct stresses, taken as uniform over the section, but apply no factor for curvature, such as Wahl's.
figure: helical_spring(coil(d, R=R, alpha=alpha), load=W)
steps:
  T:
    is: open_coil_twisting_moment(W, R, alpha)
  tau_t:
    is: coil_shear_stress(T, d)
  shear_stress:
    is: open_coil_total_shear(tau_t, W, d, alpha)
    say: 'The force across the wire is $W\cos\alpha$. At the inside of the coil its stress adds to that of torsion.'
    symbol: \tau
    ask: the total shear stress on the section at that point
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 115.657
  M: open_coil_bending_moment(W, R, alpha)
  sigma_b: coil_bending_stress(M, d)
  normal_stress:
    is: open_coil_total_normal(sigma_b, W, d, alpha)
    say: 'The force along the wire is $W\sin\alpha$. At the inside of the coil its stress adds to that of bending.'
    symbol: \sigma
    ask: the size of the total normal stress on the section at that point
    unit: MPa
    plausible: [0, 1800 MPa]
    example: 82.74
