id: 2B15
title: What Rankine's formula adds to Euler's
type: B
note: The tutorial also offers the slenderness ratio, which is as true. Here the stem asks what is added to Euler's formula.
question: Rankine's formula is obtained by combining Euler's buckling load with the effect of
choice:
  right: direct compressive stress
  wrong: [shear deformation, eccentricity of the load, a transverse load at mid-height, the column's own weight, torsion, a change of temperature, local buckling of thin walls]
explanation: Rankine takes $1/P = 1/P_c + 1/P_E$, where $P_c = \sigma_c A$ is the load that crushes a short column.
