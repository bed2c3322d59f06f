id: 6B10
title: Formula for the hoop stress at a seam
type: B
twins: [6B11]
gives_away: [6B13]
symbols: {p: 2 MPa, d: 800 mm, t: 10 mm, eta_l: 0.8, eta_c: 0.55}
question: >
  A thin cylinder of bore $d$ and wall $t$ holds a pressure $p$. The efficiency is $\eta_l$ for its longitudinal seam and
  $\eta_c$ for its circumferential seam. The hoop stress at the seam that carries it is
choice:
  pattern: p * d / (<divisor> * t * <efficiency>)
  equals: seam_stress(thin_hoop_stress(p, d, t), eta_l)
  slots:
    divisor: {right: 2, wrong: {hoop and longitudinal formulas exchanged: 4, diameter put in a stress formula that takes the radius: 1}}
    efficiency: {right: eta_l, wrong: {efficiencies exchanged: eta_c}}
explanation: The hoop stress $pd/(2t)$ acts across the longitudinal seam, so it is divided by $\eta_l$.
