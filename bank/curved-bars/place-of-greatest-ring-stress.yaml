id: 4B07
title: Where the greatest stress in a closed ring occurs
type: B
note: It asks for the stress of greatest magnitude. In a thick ring the greatest tension is at 90° to the load line.
given:
  load: {one_of: [tensile, compressive], words: {tensile: pulled, compressive: squeezed}}
question: A closed ring of round bar is {{ load }} along a diameter. The normal stress of greatest magnitude is at the
figure: closed_ring(circle('d'), 'R', 'P', load)
choice:
  pattern: <edge> edge, on the section <place> the load line
  slots:
    edge: {right: inner, wrong: {longest fibres taken as the most stressed: outer}}
    place:
      right: lying on
      wrong:
        section with the greatest direct force chosen: at 90° to
        section near the point of zero moment chosen: at 45° to
explanation: >
  The moment is $PR/\pi = 0.318PR$ on the load line, and only $0.182PR$ at 90° to it, where the direct stress is too
  small to make up the difference. In a curved bar of round section the bending stress is greatest at the inner edge.
