"""The rules of docs/rules-for-students.md, each through the command."""

from dataclasses import replace

import pytest

from mechbank.papers.record import write_sitting
from mechbank.papers.sitting import StoredTemplate
from tests.marking.classes import BEAM, PLAN, row

CHOICE = """
title: Test
sections:
  - answer: 2
    marks_each: 10
    counted: {}
    questions: [{{item: 3C01}}, {{item: 4C01}}, {{item: 5C01}}]
"""


def marked(room_with, scripts, rules="", beam=BEAM):
    """For each pair of answers to Q1a and Q1b, the two rows of details.csv."""
    ids = [f"s{number}" for number in range(len(scripts))]
    room = room_with(f"{PLAN}marking: {{{rules}}}\n", beam=beam, ids=ids)
    room.grade(*(row(one, Q1a=a, Q1b=b) for one, (a, b) in zip(ids, scripts, strict=True)))
    return [(room.detail(one, "Q1a"), room.detail(one, "Q1b")) for one in ids]


def verdicts(found):
    return [tuple(f"{one['verdict']} {one['marks']}".strip() for one in pair) for pair in found]


def test_follow_through(room_with):
    cases = {
        ("20", "100"): ("correct 2", "correct 2"),
        ("24", "120"): ("wrong 0", "follow-through 2"),
        ("24000 N-m", "0.12 GPa"): ("wrong 0", "follow-through 2"),
        ("-24", "120"): ("wrong 0", "follow-through 2"),
        ("24", "100"): ("wrong 0", "correct 2"),
        ("24", "130"): ("wrong 0", "wrong 0"),
        ("", "120"): ("blank 0", "wrong 0"),
        ("0", "0"): ("wrong 0", "wrong 0"),
        ("1", "5"): ("wrong 0", "wrong 0"),
        ("999", "4995"): ("wrong 0", "wrong 0"),
        ("inf", "inf"): ("wrong 0", "wrong 0"),
        ("24 kN", "120"): ("wrong 0", "follow-through 2"),
        ("24 kN", "130"): ("wrong 0", "wrong 0"),
        ("1 kN", "5"): ("wrong 0", "wrong 0"),
        ("240", "1,200"): ("wrong 0", "review"),
        ("240", "1,300"): ("wrong 0", "wrong 0"),
        ("20.3", "103"): ("correct 2", "follow-through 2"),
        ("2..4", "120"): ("review", "review"),
        ("2..4", "100"): ("review", "correct 2"),
    }
    assert dict(zip(cases, verdicts(marked(room_with, list(cases))), strict=True)) == cases


@pytest.mark.parametrize(("share", "expected"), [("50%", "follow-through 1"), ("0%", "wrong 0")])
def test_follow_through_earns_the_set_share(room_with, share, expected):
    assert verdicts(marked(room_with, [("24", "120")], f"follow_through: {share}")) == [("wrong 0", expected)]


def test_rounding_is_not_charged_even_where_follow_through_earns_nothing(room_with):
    found = marked(room_with, [("20.3", "103"), ("2..4", "120")], "follow_through: 0%")
    assert verdicts(found) == [("correct 2", "follow-through 2"), ("review", "wrong 0")]


@pytest.mark.parametrize("entered", ["-", "--", "N/A", "not attempted"])
def test_a_written_part_that_was_not_attempted_leaves_nothing_pending(room, entered):
    room.grade(row("001", Q1a="20", Q3a=entered))
    assert room.outcome("001", "Q3a") == ("blank", 0)
    assert room.standing("001") == (2, 0, "complete")


def test_a_stock_value_that_may_be_honest_goes_to_a_person(room_with):
    near, far = marked(room_with, [("123", "615"), ("1234", "6170")], beam=BEAM.replace("[10]", "[55]"))
    assert verdicts([near, far]) == [("wrong 0", "review"), ("wrong 0", "wrong 0")]
    assert "a stock value earns nothing" in far[1]["reason"]


def test_a_taught_shortcut_is_right_and_follows_through(room_with):
    beam = BEAM.replace("unit: MPa}", "unit: MPa, also: {rule of thumb: 1.07 * M / Z}}")
    found = marked(room_with, [("20", "107"), ("24", "128.4"), ("24", "124")], beam=beam)
    assert [pair[1] for pair in verdicts(found)] == ["correct 2", "follow-through 2", "wrong 0"]


def test_mistakes_are_named(room_with):
    beam = BEAM.replace("unit: kN*m,", "unit: kN*m, sign: sagging positive,")
    cases = {
        "13.3": ("ends taken as fixed", "known mistake: ends taken as fixed"),
        "20000": ("slip of units", "1000 times too large"),
        "2": ("power of ten", "10 times too small"),
        "-20": ("wrong sign", "sagging positive"),
        "20 kN": ("slip of units", "a force"),
        "17": ("", "outside the tolerance"),
    }
    found = marked(room_with, [(typed, "100") for typed in cases], beam=beam)
    for (first, second), (mistake, words) in zip(found, cases.values(), strict=True):
        assert (first["verdict"], first["mistake"], second["verdict"]) == ("wrong", mistake, "correct")
        assert words in first["reason"]


def test_a_mistake_that_an_earlier_answer_rules_out_is_named_last(room_with):
    beam = BEAM.replace("unit: MPa}", "unit: MPa, mistakes: {shape factor used: right / 1.5}}")
    found = marked(room_with, [("20", "66.7"), ("", "66.7")], beam=beam)
    assert [one["mistake"] for _, one in found] == [
        "shape factor used",
        "ends taken as fixed; shape factor used",
    ]


def test_degrees_for_radians_is_a_slip_of_units(room_with):
    beam = BEAM.replace(
        "{is: M / Z, ask: the stress, unit: MPa}", "{is: 0.04 * l / l, ask: it, unit: degree}"
    )
    ((_, angle),) = marked(room_with, [("", "0.04")], beam=beam)
    assert "degrees and radians" in angle["reason"]


def test_a_force_for_a_stress_is_explained_and_the_rest_are_still_marked(room_with):
    slip, other = marked(room_with, [("20", "100 kN"), ("20", "100")])
    assert slip[1]["reason"] == "This is a force, where a stress was asked."
    assert verdicts([slip, other]) == [("correct 2", "wrong 0"), ("correct 2", "correct 2")]


def test_the_same_value_in_two_units_gets_the_same_mark_and_message(room_with):
    one, other = marked(room_with, [("20.1 kN m", "104 MPa"), ("20100 N m", "0.104 GPa")])
    for pair in zip(one, other, strict=True):
        assert len({(each["verdict"], each["marks"], each["reason"]) for each in pair}) == 1


@pytest.mark.parametrize(
    ("rules", "expected"),
    [("decimal_mark: point", "correct 2"), ("decimal_mark: comma", "wrong 0"), ("", "review")],
)
def test_the_course_and_never_the_key_says_what_a_comma_is(room_with, rules, expected):
    assert verdicts(marked(room_with, [("20,000 Nm", "")], rules))[0][0] == expected


def test_a_key_of_zero_has_a_band_and_a_magnitude_takes_either_sign(room_with):
    beam = BEAM.replace(
        "{is: M / Z, ask: the stress, unit: MPa}", "{is: 0 * w * l, ask: it, unit: kN, absolute: 0.05}"
    )
    found = verdicts(marked(room_with, [("-20", "0"), ("20", "-0.0"), ("20", "0.5")], beam=beam))
    assert found == [("correct 2", "correct 2")] * 2 + [("correct 2", "wrong 0")]


def test_the_blueprint_sets_the_tolerance(room_with):
    assert verdicts(marked(room_with, [("20.9", "94")], "tolerance: 5%")) == [("correct 2", "wrong 0")]


def test_a_missing_unit_costs_its_share_of_what_was_earned(room_with):
    found = marked(room_with, [("20", "100 MPa"), ("24", "120")], "missing_unit_penalty: 25%")
    assert verdicts(found) == [("correct 1.5", "correct 2"), ("wrong 0", "follow-through 1.5")]
    assert found[0][0]["reason"] == "No unit was given, which costs 0.5."


def test_negative_marking_spares_blanks_and_doubts_and_stops_at_zero(room_with):
    room = room_with(f"{PLAN}marking: {{wrong_choice_penalty: 25%}}\n", ids=list("abcd"))
    room.grade(
        row("a", Q1a="20", Q2=room.wrong_letter("a", "Q2"), Q3a="0"),
        row("b", Q1a="20", Q3a="0"),
        row("c", Q1a="20", Q2="A and B", Q3a="0"),
        row("d", Q2=room.wrong_letter("d", "Q2"), Q3a="0"),
    )
    assert [room.standing(one)[:2] for one in "abcd"] == [(1.75, 0), (2, 0), (2, 1), (0, 0)]
    assert room.outcome("d", "Q2") == ("wrong", -0.25)


@pytest.mark.parametrize(("rule", "total", "left_out"), [("best", 11, "Q1a"), ("first", 7, "Q3a")])
def test_too_many_answers_count_by_the_blueprints_rule(room_with, rule, total, left_out):
    room = room_with(CHOICE.format(rule))
    room.grade(row("001", Q1a="2", Q2a="5", Q3a="6"), row("002", Q1a="-", Q2a="5", Q3a="6"))
    assert room.standing("001") == (total, 0, "complete")
    assert room.detail("001", left_out)["counted"] == "no"
    assert room.standing("002") == (11, 0, "complete")


def test_an_untouched_optional_question_is_pending_only_while_it_could_count(room_with):
    room = room_with(CHOICE.format("best"))
    scripts = row("001", Q1a="2", Q2a="5"), row("002", Q1a="7", Q2a="7"), row("003", Q1a="7", Q2b="1.5")
    assert "--all-marked" in room.grade(*scripts).out
    assert [room.standing(one) for one in ("001", "002")] == [(7, 5, "pending"), (14, 0, "complete")]
    room.grade(options=["--all-marked"])
    assert [room.standing(one) for one in ("001", "003")] == [(7, 0, "complete"), (7, 7, "pending")]


@pytest.mark.parametrize("formula", ["M / Z / 2", "a_formula_since_removed(M, Z)"])
def test_follow_through_goes_to_a_person_if_an_upgrade_has_changed_the_formulas(room, formula):
    changed = StoredTemplate("deflection", BEAM.replace("M / Z", formula))
    write_sitting(room.folder, replace(room.sitting, templates={**room.sitting.templates, "1A01": changed}))
    room.grade(row("001", Q1a="24", Q1b="120"), row("002", Q1a="20", Q1b="100"))
    assert [room.outcome(one, "Q1b") for one in ("001", "002")] == [("review", None), ("correct", 2)]
