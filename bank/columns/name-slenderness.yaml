id: 2B04
title: The name of effective length over least radius of gyration
type: B
twins: [2B09]
gives_away: [2B07, 2C02]
note: Some books call this ratio the buckling factor, so that name is not offered. The tutorial ticks "none of these".
question: A column's effective length divided by its least radius of gyration is its
choice:
  right: slenderness ratio
  wrong: [factor of safety, section modulus, eccentricity ratio, Rankine constant, end-fixity coefficient, shape factor, stress concentration factor]
explanation: The slenderness ratio is $l_e/k$. It decides whether a column crushes or buckles.
