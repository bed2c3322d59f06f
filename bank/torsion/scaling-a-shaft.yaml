id: 3B09
title: The effect of a larger diameter
type: B
cases:
  strength:
    question: The diameter of a solid shaft is doubled. For the same greatest shear stress, its torque is multiplied by
    choice:
      right: '8'
      wrong: {taken as proportional to the diameter: '2', taken as proportional to the area: '4', taken as proportional to J: '16', fifth power taken: '32', sixth power taken: '64', cube taken as three times: '6'}
  stiffness:
    question: The diameter of a solid shaft is doubled. For the same torque and length, its twist is divided by
    choice:
      right: '16'
      wrong: {taken as proportional to the diameter: '2', taken as proportional to the area: '4', taken as proportional to the polar modulus: '8', fifth power taken: '32', sixth power taken: '64', eighth power taken: '256'}
explanation: Strength goes as the polar modulus, and so as $d^3$. Stiffness goes as $J$, and so as $d^4$.
