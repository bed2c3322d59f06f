"""A random variant of a shipped template, as plain SI numbers."""

from types import SimpleNamespace

from mechbank._support.resources import PACKAGED_BANK
from mechbank._support.units import unit_of
from mechbank.problems.bank import Bank
from mechbank.problems.generate import draw_variant

BANK = Bank(PACKAGED_BANK)


def variant_of(item, seed):
    return draw_variant(BANK.template(item), "validation", str(seed))


def drawn(item, seed):
    """Its givens, and its keys in the order of its parts."""
    variant = variant_of(item, seed)
    given = {name: one.value * unit_of(one.unit).size for name, one in variant.given.items()}
    return SimpleNamespace(**given), [one.value * unit_of(one.unit).size for one in variant.asked]


def slips_of(variant, name):
    """What each mistake multiplies that answer by."""
    answer = variant.answer(name)
    return {slip.mistake: slip.value / answer.value for slip in answer.slips}
