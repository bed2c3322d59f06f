id: S12
title: End slopes of a span with a couple at one end, by the conjugate beam
type: A
extra: true
note: The slide leaves its results as multiples of 1/EI.
method: conjugate-beam
working: kip ft
given:
  l: {from: 8, to: 24, step: 1, unit: ft, example: 10}
  M: {from: 10, to: 60, step: 5, unit: kip*ft, example: 20}
  E: {one_of: [29000, 29500, 30000], unit: ksi, example: 29000}
  I: {from: 50, to: 300, step: 10, unit: inch**4, example: 60}
require:
  - greatest_moment(beam) / I**0.75 <= 130 MPa   # elastic in a rolled section, whose Z is about 0.6 I^0.75
  - 0.001 <= slope_B <= 0.012
question: >
  A light beam AB is simply supported over {{ l }}. Its only load is an anticlockwise couple of {{ M }} at B.
  Take $E = {{ E }}$ and $I = {{ I }}$. Use the conjugate-beam method.
figure: beam_figure(beam)
diagram: conjugate_beam(beam)
without: [Macaulay bracket kept when negative]
steps:
  EI: flexural_rigidity(E, I)
  beam: simply_supported(l, [couple(-M, l)], EI)
  EI_slope_A:
    is: abs(EI_slope(beam, 0))
    find: Slope at A, times $EI$
    unit: kip*ft**2
    example: 33.3333
    mistakes:
      conjugate reactions swapped: 2 * right
      conjugate load shared equally: 1.5 * right
      diagram taken as a parabolic spandrel: right / 2
  slope_A:
    is: EI_slope_A / EI
    ask: the slope at A
    unit: rad
    example: 0.00275862
    mistakes: &conversion
      12 used for 144 in changing square feet to square inches: right / 12
      1728 used for 144 in changing square feet to square inches: right * 12
  EI_slope_B:
    is: abs(EI_slope(beam, l))
    find: Slope at B, times $EI$
    unit: kip*ft**2
    example: 66.6667
    mistakes:
      conjugate reactions swapped: right / 2
      conjugate load shared equally: 0.75 * right
      diagram taken as a parabolic spandrel: 0.75 * right
  slope_B:
    is: EI_slope_B / EI
    ask: the slope at B
    unit: rad
    example: 0.00551724
    mistakes: *conversion
