"""Where the values on a beam's diagrams are written."""

import pytest

from mechbank.figures.beam_diagrams import conjugate_beam
from mechbank.mechanics.beams import Beam, Pin, PointLoad, Roller


@pytest.mark.parametrize("central_load", [10e3, 20e3])
def test_the_lesser_value_at_a_jump_is_written_on_its_own_side(central_load):
    loads = [PointLoad(10, 8e3), PointLoad(18, central_load), PointLoad(26, 8e3)]
    beam = Beam(36.0, [(0, 10, 1e8), (10, 26, 1.25e8), (26, 36, 1e8)], [Pin(0), Roller(36)], loads=loads)
    texts = conjugate_beam(beam, values="numbers").texts
    peak = round(beam.moment(10) / 1e3)
    peaks, feet = (
        sorted(text.x for text in texts if text.text == str(value)) for value in (peak, round(peak / 1.25))
    )
    assert len(peaks) == len(feet) == 2
    assert peaks[0] < feet[0] < feet[1] < peaks[1]
