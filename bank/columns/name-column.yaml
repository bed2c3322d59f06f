id: 2B02
title: Names for an upright strut
type: B
note: The tutorial ticks "column", though "pillar" and "stanchion" are as right. Here the key names all three.
question: An upright member in axial compression may be called
choice:
  pattern: a column, a <first> or a <second>
  slots:
    first: {right: pillar, wrong: [purlin, tie, girder, cantilever]}
    second: {right: stanchion, wrong: [joist, hanger, suspension rod, spreader beam]}
explanation: Column, pillar and stanchion all mean an upright strut. The other members work in bending or in tension.
