"""The forms that docs/answers.md shows are read as it says."""

import re
from pathlib import Path

import pytest

from mechbank import judge

PAGE = (Path(__file__).parents[3] / "docs" / "answers.md").read_text(encoding="utf-8")
UNITS = ["", "mm", "mm**2", "mm**3", "mm**4", "N", "MPa", "N*m", "N/mm", "N*m/rad", "N*m**2", "W", "m/s"]
UNITS += ["rpm", "rad", "rad/m", "delta_degC"]


def examples(start, end):
    return re.findall(r"`([^`]+)`", PAGE[PAGE.index(start) : PAGE.index(end)])


def has_one_reading(typed):
    return any(len(judge(typed, 1, unit).readings) == 1 for unit in UNITS)


@pytest.mark.parametrize("typed", examples("| Decimals", "Working is not checked"))
def test_numbers(typed):
    assert has_one_reading(typed)


@pytest.mark.parametrize("unit", examples("| Length", "| Count"))
def test_units(unit):
    assert has_one_reading(f"5 {unit}")


@pytest.mark.parametrize("typed", examples("These always do", "## Letters"))
def test_what_always_goes_to_review(typed):
    assert judge(typed, 99, "mm").verdict == "review"
