id: 6B01
title: What pressure vessels can be made of
type: B
question: Thin-walled pressure vessels can be made of
choice:
  pattern: <first>, <second> or a non-ferrous metal
  slots:
    first: {right: sheet steel, wrong: [brickwork, plain concrete, dry stone, unfired clay]}
    second: {right: cast iron, wrong: [plaster, rammed earth, chalk, lime mortar]}
explanation: >
  The wall is in tension, so it must be of a material with a dependable tensile strength. Sheet steel, cast iron and
  non-ferrous metals are all used.
