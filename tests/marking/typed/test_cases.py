"""Typed answers with the verdict that each should get. Both tables are model-written and model-labelled."""

import csv
from pathlib import Path

import pytest

from mechbank import judge


def cases(name):
    with Path(__file__).with_name(name).open(encoding="utf-8", newline="") as stream:
        return [
            (row["typed"], float(row["key"]), row["unit"], row["expect"]) for row in csv.DictReader(stream)
        ]


@pytest.mark.parametrize(
    ("typed", "key", "unit", "verdict"), cases("typed-answers.csv") + cases("more-answers.csv")
)
def test_verdict(typed, key, unit, verdict):
    judged = judge(typed, key, unit)
    assert judged.verdict == verdict
    assert bool(judged.reason) == (verdict in ("wrong", "review"))
