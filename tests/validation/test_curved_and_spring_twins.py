"""Which items on curved bars and springs must not share a paper."""

import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.papers.choosing import clashes
from mechbank.problems.bank import Bank

BANK = Bank(PACKAGED_BANK)
KEPT_APART = {
    "the options print what is to be derived": ["5B08 5C01", "5B09 5C01", "5B11 5C04", "5B03 3C03"],
    "the text states part of the other's answer": ["4L10 4L09", "5B02 5C03", "5A10 5C02", "5A11 5B10"],
    "a written part is the objective question": ["4C04 4B05", "4C05 4B07", "5C02 5B10"],
    "a numerical part is the other item": ["4C01 4L05", "4C02 4B25", "4C04 4A06", "5C04 5B20", "4A01 4B23"],
    "one scene is asked twice": ["5B13 5B14", "5B15 5B16", "5A20 5A21", "5B18 5B19", "5B22 5B23"],
    "they state different theories of a flat spiral": ["5B05 5A15", "5B05 5A16"],
}


@pytest.mark.parametrize(
    ("why", "pair"), [(why, pair) for why, pairs in KEPT_APART.items() for pair in pairs]
)
def test_items_that_overlap_never_share_a_paper(why, pair):
    one, other = pair.split()
    assert other in clashes({item: BANK.template(item) for item in (one, other)})[one], why
