id: 4B03
title: Where the neutral axis of a curved beam lies
type: B
note: This holds for pure bending. With a load through the centre of curvature, the resultant stress is zero at the centroid.
given:
  sense:
    one_of: [closing, opening]
    words: {closing: increases its curvature, opening: tends to straighten it}
question: A sharply curved beam of rectangular section carries a pure bending moment that {{ sense }}. Its neutral axis lies
choice:
  right: between the centroid and the inner edge
  wrong:
    shift taken in the wrong direction: between the centroid and the outer edge
    bar treated as straight: on the centroidal axis of the section
    neutral axis put at the centre of curvature: at the centre of curvature of the beam
    neutral axis put outside the section: between the inner edge and the centre of curvature
    neutral axis put at the most stressed fibre: along the inner edge of the section
    shift taken to depend on the load: at a depth that depends on the size of the moment
    neutral axis put at the least stressed edge: along the outer edge of the cross-section
explanation: >
  The inner fibres are shorter, so they are strained more. For the tension and compression to balance, the neutral axis
  must move towards them. It lies $Rh^2/(R^2 + h^2)$ inward of the centroid, whatever the size or sense of the moment.
