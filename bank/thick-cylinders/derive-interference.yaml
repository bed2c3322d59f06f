id: TC02
title: Explain a compound cylinder, and derive its interference
type: C
extra: true
twins: [T03, TB03]
given:
  d:   {from: 80, to: 160, step: 10, unit: mm, example: 100}
  d_j: {from: 120, to: 220, step: 10, unit: mm, example: 150}
  D:   {from: 160, to: 300, step: 10, unit: mm, example: 200}
  p_s: {from: 10, to: 30, step: 2, unit: MPa, example: 20}
  E:   {one_of: [200, 205, 210], unit: GPa, example: 200}
require:
  - 1.22 * d <= d_j <= 1.7 * d
  - 1.18 * d_j <= D <= 1.6 * d_j
written: >
  Explain why a jacket is shrunk on to a high-pressure tube, and how the final stresses are found. For two parts of one material,
  derive the difference of diameters that is needed to leave a given pressure between them.
rubric:
  - {marks: 1.5, point: 'A plain thick wall is stressed most at the bore. The fit compresses the tube and stretches the jacket, which evens out the working stress.'}
  - {marks: 1.5, point: 'Applies Lamé''s equations to each part under the junction pressure, and to the whole under the working pressure; then adds.'}
  - {marks: 2, point: 'At the junction the hoop strains are $(\sigma_j + \nu p_s)/E$ in the jacket and $(\sigma_t + \nu p_s)/E$ in the tube.'}
  - {marks: 2, point: 'The interference is $d_j$ times their difference: $\delta = d_j(\sigma_j - \sigma_t)/E$, with $\sigma_t$ negative.'}
model_answer: |
  In a plain thick cylinder the hoop stress is greatest at the bore, and the outer metal does little. A jacket that is bored slightly too small is heated and slipped on. As it cools, it puts the tube into hoop compression and itself into tension. The working pressure must first undo that compression, so the stress is more even and a higher pressure can be held.

  Lamé's equations are applied three times: to the tube with the junction pressure $p_s$ outside it, to the jacket with $p_s$ inside it, and to the whole wall under the working pressure. The stresses are then added.

  With tension positive, the fit leaves these hoop stresses at the common diameter $d_j$, in the jacket and the tube:

  $$\sigma_j = p_s\,\frac{D^2 + d_j^2}{D^2 - d_j^2}, \qquad \sigma_t = -p_s\,\frac{d_j^2 + d^2}{d_j^2 - d^2}$$

  Both parts have a radial stress $-p_s$ there, so their hoop strains are $(\sigma_j + \nu p_s)/E$ and $(\sigma_t + \nu p_s)/E$. A diameter changes by its hoop strain. The growth of the jacket and the shrinkage of the tube together take up the interference, and Poisson's terms cancel:

  $$\delta = \frac{d_j(\sigma_j - \sigma_t)}{E}$$
question: >
  A steel jacket of {{ D }} outside diameter is to be shrunk on to a steel tube of {{ d }} bore, leaving a pressure of {{ p_s }} at
  their common diameter of {{ d_j }}. Take $E = {{ E }}$.
without: [stresses at the bore and the outside exchanged]   # in both parts, it leaves their difference alone
steps:
  sigma_j: {is: 'thick_bore_stress(p_s, d_j, D)', find: Shrinkage stress at the jacket's bore}
  sigma_t: shrunk_tube_outside_stress(p_s, d, d_j)
  delta:
    is: shrink_fit_interference(sigma_j, sigma_t, d_j, E)
    ask: the difference between the two mating diameters before assembly
    unit: mm
    weight: 3
    example: 0.0925714
