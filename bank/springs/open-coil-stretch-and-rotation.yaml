id: 5A10
title: Extension and rotation of an open-coiled spring
type: A
gives_away: [5C02]
note: >
  The tutorial's formulas lack the 2 in 2/E, though its results include it. Its 0.648 rad should be 0.0648 rad.
given:
  W:     {from: 80, to: 400, step: 20, unit: N, example: 120}
  d:     {from: 6, to: 12, step: 1, unit: mm, example: 8}
  R:     {from: 30, to: 70, step: 2, unit: mm, example: 48}
  alpha: {from: 18, to: 30, step: 2, unit: degree, example: 30}
  n:     {from: 6, to: 14, step: 1, example: 12}
  G:     {from: 78, to: 82, step: 2, unit: GPa, example: 80}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 200}
require:
  - 4 * d <= R <= 6.5 * d
  - 60 MPa <= close_coil_stress(W, R, d) <= 300 MPa
question: >
  An open-coiled helical spring has {{ n }} coils of mean radius {{ R }} and helix angle {{ alpha }}, in wire of {{ d }}
  diameter. It hangs from a fixed end and carries an axial pull of {{ W }} at the other, which is free to turn. Take
  $E = {{ E }}$ and $G = {{ G }}$. Neglect the strain from direct forces, and the change in the helix angle.
figure: helical_spring(coil(d, n=n, R=R, alpha=alpha), load=W)
steps:
  deflection:
    is: open_coil_deflection(W, R, n, d, alpha, E, G)
    say: 'The wire is twisted by $WR\cos\alpha$ and bent by $WR\sin\alpha$, along a length $2\pi Rn/\cos\alpha$.'
    symbol: \delta
    ask: the axial extension
    unit: mm
    example: 34.12
    mistakes:
      coil diameter put where the radius belongs: open_coil_deflection(W, 2 * R, n, d, alpha, E, G)
      coil radius put in a formula that takes the diameter: open_coil_deflection(W, R / 2, n, d, alpha, E, G)
  end_rotation:
    is: open_coil_rotation(W, R, n, d, alpha, E, G)
    say: The twist of the wire winds the coils up, and its bending unwinds them.
    symbol: \phi
    ask: the angle through which the free end turns about the axis
    sign: positive if the coils wind up
    unit: degree
    example: 3.71277
    mistakes:
      coil diameter put where the radius belongs: open_coil_rotation(W, 2 * R, n, d, alpha, E, G)
      coil radius put in a formula that takes the diameter: open_coil_rotation(W, R / 2, n, d, alpha, E, G)
