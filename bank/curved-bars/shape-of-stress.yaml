id: 4B02
title: How bending stress varies over the depth of a curved beam
type: B
cases:
  shape:
    question: Over the radial depth of a sharply curved beam in pure bending, the graph of the bending stress is
    choice:
      right: part of a hyperbola
      wrong:
        bar treated as straight: one straight line
        shape of the shear stress in a rectangle: part of a parabola
        logarithm of the link radius taken for the shape: a logarithmic curve
        stress taken to follow the curve of the bar: an arc of a circle
        change of slope put at the neutral axis: a pair of straight lines
        stress taken as elliptical: part of an ellipse
        stress taken as cubic: a cubic curve
  shape and steepness:
    question: Over the radial depth of a sharply curved beam in pure bending, the bending stress varies
    choice:
      pattern: <shape>, and most steeply at the <place>
      slots:
        shape:
          right: hyperbolically
          wrong:
            shape of the shear stress in a rectangle: parabolically
            logarithm of the link radius taken for the shape: logarithmically
        place:
          right: inner edge
          wrong:
            longest fibres taken as the most strained: outer edge
            steepest part put where the stress is zero: neutral axis
            steepest part put at the centroid: centroid
explanation: >
  Plane sections stay plane, so a fibre's change of length is linear in $y$. But its first length is proportional to
  $R + y$, so strain and stress vary as a constant plus a multiple of $y/(R + y)$. That is a hyperbola, which is steepest
  at the inner edge, where the fibres are shortest.
