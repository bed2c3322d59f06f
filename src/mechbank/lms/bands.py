"""An answer as ranges of numbers, which is all that an LMS can mark with."""

from collections import defaultdict
from dataclasses import dataclass

from mechbank._support.numerals import plain_number
from mechbank.marking.mistakes import in_words
from mechbank.problems.variant import Answer


@dataclass(frozen=True, slots=True)
class Band:
    """Both numbers are as they are written in the file. The margin is absolute, and its ends are inside."""

    centre: str
    margin: str
    remark: str = ""

    def holds(self, value: float) -> bool:
        centre = float(self.centre)
        return abs(value - centre) <= float(self.margin) + 1e-14 * max(1.0, abs(centre))


def tolerance_of(answer: Answer, usual: float) -> float:
    if answer.whole:
        return 0.0
    return usual if answer.tolerance is None else answer.tolerance


def _bands(answer: Answer, value: float, margin: float, remark: str = "") -> list[Band]:
    values = (value,) if answer.sign or not value else (abs(value), -abs(value))
    return [
        Band(plain_number(one, 12 if answer.whole else 6), plain_number(margin), remark) for one in values
    ]


def right_bands(answer: Answer, usual: float) -> list[Band]:
    """The key's comes first. Together they take what `judge` takes."""
    share = tolerance_of(answer, usual)
    return [
        band
        for value in (answer.value, *answer.also)
        for band in _bands(answer, value, max(answer.absolute, share * abs(value)))
    ]


def named_slips(answer: Answer, usual: float) -> dict[float, str]:
    """Each wrong value that a named mistake gives, with the names in plain text."""
    right = right_bands(answer, usual)
    names: dict[float, dict[str, None]] = defaultdict(dict)
    for slip in answer.slips:
        value = float(f"{slip.value if answer.sign else abs(slip.value):.6g}")
        if value and not any(band.holds(value) for band in right):
            names[value][in_words(slip.mistake)] = None
    return {value: ", or ".join(these) for value, these in names.items()}


def wrong_bands(answer: Answer, usual: float) -> list[Band]:
    """They may overlap the right ones, so they suit only a system that takes the first match."""
    share = tolerance_of(answer, usual)
    remarks = {
        value: f"This value comes from a known mistake: {names}."
        for value, names in named_slips(answer, usual).items()
    }
    if answer.sign and abs(answer.value) > answer.absolute:
        remarks.setdefault(-answer.value, "The size is right, but the sign is wrong.")
    return [
        band for value, said in remarks.items() for band in _bands(answer, value, share * abs(value), said)
    ]
