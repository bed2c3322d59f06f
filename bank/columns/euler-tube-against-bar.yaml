id: 2A09
title: A tube against a solid bar of the same area
type: A
given:
  d_ratio: {from: 0.4, to: 0.9, step: 0.05, symbol: r, example: 0.5}
question: >
  Two long columns have the same material, length, end conditions and cross-sectional area. One is a solid round bar.
  The other is a tube whose bore is {{ d_ratio }} times its outside diameter.
figure: side_by_side([cross_section(circle('d_s')), cross_section(tube('D', 'd'))])
steps:
  D_ratio:
    is: 1 / sqrt(1 - d_ratio**2)
    find: The tube's outside diameter over the bar's diameter
    say: With a bore of $rD$, equal areas need $D^2(1 - r^2) = d_s^2$.
    symbol: n
    mistakes:
      outside diameters taken as equal: 1
      square root not taken in equating the areas: right**2
  load_ratio:
    is: D_ratio**4 * (1 - d_ratio**4)
    say: Euler's load is proportional to $I$, which is $\pi D^4(1 - r^4)/64$ for the tube and $\pi d_s^4/64$ for the bar.
    symbol: P_t/P_s
    ask: the ratio of the tube's Euler load to the bar's
    example: 1.66667
    mistakes:
      bore ignored: D_ratio**4
      ratio of the radii of gyration given: sqrt(right)
      ratio of the second moments squared: right**2
      ratio inverted: 1 / right
