"""A student who has the right number can put it on the sheet, and gets the mark."""

from mechbank._support.resources import PACKAGED_BANK
from mechbank._support.units import unit_text
from mechbank.marking.judging import judge
from mechbank.problems.bank import Bank
from mechbank.problems.generate import draw_variant
from mechbank.scanning.fields import spell
from mechbank.scanning.panels import number_panel


def _symbols(value):
    digits, power = f"{abs(value):.4e}".split("e")
    return ["−" * (value < 0), *digits, "−" * (int(power) < 0), str(abs(int(power)))]


def test_every_numerical_key_of_the_bank_fits_the_grid():
    offered = [{"", *(bubble.symbol for bubble in group.bubbles)} for group in number_panel().groups]
    for template in Bank(PACKAGED_BANK).templates():
        for answer in draw_variant(template, "1", "1", objective=False).asked:
            symbols = _symbols(answer.value)
            assert all(one in column for one, column in zip(symbols, offered, strict=True)), answer
            number = spell("number", symbols).text
            # The unit is added where a sitting takes marks off for a missing one.
            for typed in (number, f"{number} {unit_text(answer.unit)}"):
                judged = judge(typed, answer.value, answer.unit, 0.001, whole=answer.whole)
                assert judged.verdict == "correct", (typed, answer)
