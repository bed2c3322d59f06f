id: TB03
title: What a shrink fit does
type: B
extra: true
twins: [TC02]
cases:
  fitted:
    question: A jacket is shrunk on to a tube. Before any working pressure is applied, the hoop stress is
    choice:
      pattern: <tube> in the tube, and <jacket> in the jacket
      slots:
        tube: {right: compressive, wrong: [tensile, zero]}
        jacket: {right: tensile, wrong: [compressive, zero]}
  working:
    question: >
      A jacket is shrunk on to a tube of the same steel. Compared with a one-piece cylinder of the same overall size under the
      same internal pressure, the tensile hoop stress is
    choice:
      pattern: <bore> at the bore, and <outside> at the outside
      slots:
        bore: {right: lower, wrong: [higher, equal]}
        outside: {right: higher, wrong: [lower, equal]}
explanation: >
  The fit squeezes the tube and stretches the jacket. Those stresses add to the working pressure's, and so move load from the
  bore to the outer metal.
