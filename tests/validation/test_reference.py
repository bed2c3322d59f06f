"""The bank against the course's 298 tutorial items.

reference.jsonl holds each item's example. Its values are model-computed, twice, by separately written solvers
that agree, and by neither mechbank nor the tutorial, whose own figures are under `printed` where they differ.
"""

import json
from pathlib import Path

import pint
import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.problems.bank import Bank
from mechbank.problems.generate import example_variant

ITEMS = [json.loads(line) for line in Path(__file__).with_name("reference.jsonl").read_text().splitlines()]
NUMERICAL = [item for item in ITEMS if "answers" in item]
OTHER_THEORY = {"5A15", "5A16", "6A08"}
BANK = Bank(PACKAGED_BANK)
UNITS = pint.UnitRegistry()


def each(items):
    return pytest.mark.parametrize("item", items, ids=lambda item: item["id"])


def converted(value, unit, wanted):
    return UNITS.Quantity(value, unit).to(wanted).magnitude


@each(ITEMS)
def test_item_is_in_the_bank(item):
    template = BANK.template(item["id"])
    assert (template.topic, template.type, template.extra) == (item["topic"], item["type"], item["extra"])


@each(NUMERICAL)
def test_example_has_the_reference_givens_and_no_others_that_vary(item):
    template = BANK.template(item["id"])
    given = example_variant(template).given
    for name, expected in item["given"].items():
        if isinstance(given[name].value, str):
            assert given[name].value == expected
        else:
            number, _, unit = str(expected).partition(" ")
            assert converted(given[name].value, given[name].unit, unit) == pytest.approx(
                float(number), rel=1e-8
            )
    assert {name for name, domain in template.given.items() if len(domain.values) > 1} <= set(item["given"])


@each(NUMERICAL)
def test_example_gives_the_reference_answers(item):
    variant = example_variant(BANK.template(item["id"]))
    for name, expected in item["answers"].items():
        answer = variant.answer(name)
        scale = converted(1.0, answer.unit, expected["unit"])
        assert answer.value * scale == pytest.approx(expected["value"], rel=1e-4, abs=1e-12), name
        if answer.ask and expected["signed"]:
            assert answer.sign, name
        if "also" not in expected:
            assert all(also == pytest.approx(answer.value, rel=0.0051) for also in answer.also), name
        elif item["id"] not in OTHER_THEORY:
            assert pytest.approx(expected["also"], rel=2e-4) in [also * scale for also in answer.also], name
        else:
            assert not answer.also
            if answer.ask:
                assert pytest.approx(expected["also"], rel=2e-4) in [
                    slip.value * scale for slip in answer.slips
                ]


@each([item for item in NUMERICAL if any("printed" in answer for answer in item["answers"].values())])
def test_a_different_value_in_the_tutorial_is_noted(item):
    assert "tutorial" in BANK.template(item["id"]).note
