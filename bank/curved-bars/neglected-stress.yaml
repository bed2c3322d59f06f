id: 4B06
title: The stress that curved-beam theory neglects
type: B
note: >
  The tutorial asks which stress is zero, but shear is also zero in pure bending. This asks what the assumption about
  the fibres removes. A real curved bar does carry some radial stress.
gives_away: [4B10, 4C01]
question: >
  The theory of curved beams assumes that neighbouring layers of longitudinal fibres do not press or pull on one
  another. This assumption amounts to neglecting
choice:
  right: the radial normal stress
  wrong:
    stress along the fibres confused with that across them: the hoop stress
    bending stress taken as the neglected one: the bending stress
    sliding confused with pressing: the transverse shear stress
    direct force confused with pressure between fibres: the direct stress along the bar
    twisting confused with pressing: the torsional shear stress
    stress at the centroid taken as zero: the stress at the centroid
    curvature taken as the neglected thing: the initial curvature
explanation: >
  Layers that pressed or pulled on one another would carry a normal stress along the radius. Neglecting it leaves each
  fibre in simple tension or compression, so that $\sigma = E\varepsilon$. The hoop, or bending, stress along the fibres
  is the one that the theory finds.
