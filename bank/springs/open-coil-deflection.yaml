id: 5B20
title: Deflection of an open-coiled spring
type: B
twins: [5A10]
note: None of the tutorial's options is the example's 46.77 mm; the nearest is 46.4 mm.
given:
  d:     {from: 8, to: 14, step: 1, unit: mm, example: 10}
  n:     {from: 6, to: 15, step: 1, example: 15}
  R:     {from: 40, to: 80, step: 5, unit: mm, example: 50}
  alpha: {from: 18, to: 30, step: 2, unit: degree, example: 20}
  W:     {from: 150, to: 600, step: 25, unit: N, example: 300}
  E:     {from: 200, to: 210, step: 5, unit: GPa, example: 200}
  G:     {from: 78, to: 82, step: 2, unit: GPa, example: 80}
require:
  - 4 * d <= R <= 6.5 * d
  - 60 MPa <= close_coil_stress(W, R, d) <= 300 MPa
question: >
  Wire of {{ d }} diameter, with $E = {{ E }}$ and $G = {{ G }}$, is wound into an open-coiled helical spring of {{ n }}
  coils, with a mean radius of {{ R }} and a helix angle of {{ alpha }}. One end is free to turn. Neglect the strain from
  direct forces, and the change in the helix angle.
figure: helical_spring(coil(d, n=n, R=R, alpha=alpha), load=W)
steps:
  deflection:
    is: open_coil_deflection(W, R, n, d, alpha, E, G)
    say: 'The wire is twisted by $WR\cos\alpha$ and bent by $WR\sin\alpha$, along a length $2\pi Rn/\cos\alpha$.'
    symbol: \delta
    ask: the extension under an axial pull of {{ W }}
    unit: mm
    example: 46.7676
    mistakes:
      coil diameter put where the radius belongs: open_coil_deflection(W, 2 * R, n, d, alpha, E, G)
      coil radius put in a formula that takes the diameter: open_coil_deflection(W, R / 2, n, d, alpha, E, G)
