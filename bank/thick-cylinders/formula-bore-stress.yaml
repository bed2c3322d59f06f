id: TB02
title: Hoop stress at the surfaces of a thick cylinder
type: B
extra: true
twins: [T01, TC01]
symbols: {p: 40 MPa, d: 130 mm, D: 230 mm}
cases:
  bore:
    question: A thick cylinder of bore $d$ and outside diameter $D$ holds an internal pressure $p$. The hoop stress at the bore is
    choice:
      pattern: <top> / <bottom>
      equals: thick_bore_stress(p, d, D)
      slots:
        top: {right: p * (D**2 + d**2), wrong: {stress at the outside given: 2 * p * d**2, sum of squares taken as the square of the sum: p * (D + d)**2}}
        bottom: {right: (D**2 - d**2), wrong: {difference of squares taken as the square of the difference: (D - d)**2, bore not deducted from the area of the wall: D**2}}
  outside:
    question: A thick cylinder of bore $d$ and outside diameter $D$ holds an internal pressure $p$. The hoop stress at the outside is
    choice:
      pattern: <top> / <bottom>
      equals: thick_outside_stress(p, d, D)
      slots:
        top: {right: 2 * p * d**2, wrong: {longitudinal stress given: p * d**2, outside diameter used for the bore: 2 * p * D**2}}
        bottom: {right: (D**2 - d**2), wrong: {difference of squares taken as the square of the difference: (D - d)**2, squares of the diameters added: (D**2 + d**2)}}
explanation: The hoop stress is $A + B/r^2$, with $A = pd^2/(D^2 - d^2)$ and $B = AD^2/4$. Put $r = d/2$ at the bore, and $r = D/2$ at the outside.
