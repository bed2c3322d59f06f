id: 4B08
title: Why a chain link is welded in a straight side
type: B
note: >
  The tutorial asks where the joint should be, but has no key, and three of its options can be defended. This gives
  workshop practice, and asks for the reason.
question: >
  A studless chain link is usually welded at the middle of a straight side, and not at the crown, where the next link
  bears on it. One reason is that, under a pull, the middle of a side has
figure: chain_link(circle('d'), 'R', 'l', 'P')
choice:
  right: a smaller bending moment than the crown
  wrong:
    side taken as a point of contraflexure: no bending moment of any kind
    direct force put at the crown: a smaller direct force than the crown
    direct force at the side overlooked: no direct force along the bar
    side taken to be in compression: compressive stress over its whole section
    shear put at the side: a greater shear force than the crown has
    bending of the side overlooked: a uniform tensile stress over its whole section
    side taken to have the greater moment: a greater bending moment than the crown
explanation: >
  At the crown the moment is $(PR/2)(l + 2R)/(l + \pi R)$. Along a straight side its size is
  $(PR/2)(\pi - 2)R/(l + \pi R)$, which is much less, though not zero. The side carries a direct pull of $P/2$, and no
  shear. A weld there also escapes the wear of the next link.
