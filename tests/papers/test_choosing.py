import itertools
from types import SimpleNamespace

import pytest
from hypothesis import given
from hypothesis import strategies as st

from mechbank._support.errors import InputError
from mechbank._support.resources import PACKAGED_BANK
from mechbank.papers import choosing
from mechbank.papers.blueprint import parse_blueprint
from mechbank.papers.choosing import Chooser
from mechbank.papers.course import load_course
from mechbank.papers.layout import lay_out
from tests.papers.banks import TOPICS, add_item, ids_of, one_section, only, sit

COURSE = load_course(PACKAGED_BANK)


def chooser(blueprint, items, pairs=()):
    templates = {
        item: SimpleNamespace(
            id=item,
            topic=TOPICS[int(item[0])],
            type=item[1],
            asked=("stress",),
            extra=False,
            twins=[other for one, other in pairs if one == item],
            gives_away=[],
            objective_answers=["x"],
        )
        for item in items
    }
    return Chooser(lay_out(parse_blueprint(blueprint, "plan.yaml"), COURSE, templates))


ITEMS = ["1A1", "1A2", "1A3", "1C1", "1C2", "2A1", "2A2", "2C1", "1B1", "1B2", "1B3"]
TIGHT = one_section(
    "{unit: 1, type: B, count: 2}",
    "{unit: 1, type: A, count: 2, form: objective}",
    "{covers: [1, 2], type: [C, A]}",
)


def every_paper(pairs):
    def kind(*starts):
        return [item for item in ITEMS if item.startswith(starts)]

    for b, a, c, essay in itertools.product(
        itertools.combinations(kind("1B"), 2),
        itertools.combinations(kind("1A"), 2),
        kind("1C", "2C"),
        kind("1A", "2A"),
    ):
        paper = {*b, *a, c, essay}
        if len(paper) == 6 and c[0] != essay[0] and not any({*pair} <= paper for pair in pairs):
            yield paper


@given(st.lists(st.sampled_from(list(itertools.combinations(ITEMS, 2))), max_size=9), st.integers(0, 99))
def test_a_paper_is_found_exactly_when_trying_every_one_finds_it(pairs, seed):
    papers = list(every_paper(pairs))
    if papers:
        chosen = list(chooser(TIGHT, ITEMS, pairs).choose(str(seed)).values())
        assert set(chosen) in papers
        assert list(chooser(TIGHT, chosen, pairs).choose(str(seed)).values()) == chosen
    else:
        with pytest.raises(InputError, match="cannot fill"):
            chooser(TIGHT, ITEMS, pairs).choose(str(seed))


def test_an_early_choice_is_undone_past_many_that_have_no_bearing():
    plan = one_section("{unit: 1, type: C}", "{unit: 2, type: B, count: 20}", "{unit: 1, type: B}")
    items = ["1C1", "1C2", "1B1", *(f"2B{number}" for number in range(40))]
    for seed in range(10):
        assert "1C2" in chooser(plan, items, [("1C1", "1B1")]).choose(str(seed)).values()


def test_the_search_is_bounded_and_names_what_it_could_not_find(monkeypatch):
    monkeypatch.setattr(choosing, "MAX_TRIES", 2000)
    pairs = [(f"1B{number}a", f"1B{number}b") for number in range(19)]
    hopeless = chooser(one_section("{unit: 1, type: B, count: 20}"), itertools.chain(*pairs), pairs)
    with pytest.raises(InputError, match=r"line 4.*Type B from unit 1.*2,000 tries.*1B0a and 1B0b"):
        hopeless.choose("1")


def test_every_shortage_is_told_with_its_numbers():
    plan = one_section(
        "{unit: 1, type: A, count: 3, form: objective}", "{unit: 1, type: A}", "{unit: 2, type: B, count: 2}"
    )
    with pytest.raises(InputError) as refusal:
        chooser(plan, ITEMS)
    assert "plan.yaml, line 4" in str(refusal.value)
    assert "needs 4 of Type A from unit 1 (deflection), and has 3" in str(refusal.value)
    assert "needs 2 of Type B from unit 2 (columns), and has 0" in str(refusal.value)


def test_drawn_items_keep_clear_of_named_ones():
    plan = one_section("{unit: 1, type: B}", "{item: 1B1}")
    for seed in range(10):
        assert {*chooser(plan, ITEMS, [("1B2", "1B1")]).choose(str(seed)).values()} == {"1B1", "1B3"}
    with pytest.raises(InputError, match="1B1, 1B2, 1B3, ruled out by a named item"):
        chooser(plan, ITEMS, [("1B2", "1B1"), ("1B1", "1B3")])


def test_a_new_item_takes_one_place_or_none():
    plan = one_section("{unit: 1, type: B, count: 4}")
    items = [f"1B{number}" for number in range(9)]
    for seed in map(str, range(30)):
        before, after = ({*chooser(plan, bank).choose(seed).values()} for bank in (items, [*items, "1Bnew"]))
        assert after - before <= {"1Bnew"}


def test_extras_are_left_out_unless_asked_for_and_excluded_items_always(bare_bank):
    add_item(bare_bank, "1A01", "extra: true\n")
    with pytest.raises(InputError, match="extra: true"):
        sit(bare_bank, one_section("{unit: 1, type: A}"))
    for plan in (
        one_section("{unit: 1, type: A, extra: true}"),
        one_section("{topic: deflection, type: A}", top="extra: true"),
        one_section("{item: 1A01}"),
    ):
        assert ids_of(only(sit(bare_bank, plan))) == ["1A01"]
    with pytest.raises(InputError, match="has 0"):
        sit(bare_bank, one_section("{type: A}", top="extra: true\nexclude: 1A01"))


def test_an_essay_can_be_kept_to_items_of_several_parts(bare_bank):
    add_item(bare_bank, "1A01")
    assert ids_of(only(sit(bare_bank, one_section("{type: A}", section="fewest_parts: 2")))) == ["1A01"]
    with pytest.raises(InputError, match="Type A with at least 3 parts from any topic, and has 0"):
        sit(bare_bank, one_section("{type: A}", section="fewest_parts: 3"))
