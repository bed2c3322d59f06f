id: 2B18
title: The slenderness at which a mild-steel column counts as long
type: B
gives_away: [2B11, 2C02]
note: The course puts the limit at 80 here, from Euler's limit for mild steel, and at 120 in 2B10. Neither question offers the other's figure.
question: The whole range of slenderness ratios for which a mild-steel column is long enough for Euler's formula is
choice:
  pattern: <side> about <limit>
  slots:
    side: {right: above, wrong: [below]}
    limit: {right: '80', wrong: ['8', '20', '32', '400', '800']}
explanation: >
  Euler's stress, $\pi^2 E/(l_e/k)^2$, must not exceed the crushing stress. With $E = 210$ GPa and $\sigma_c = 330$ MPa,
  that needs $l_e/k$ of about 80 or more.
