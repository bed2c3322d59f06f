"""The choice rule's bounds, against trying every way that the undecided marks could fall."""

import itertools

from hypothesis import given
from hypothesis import strategies as st

from mechbank.marking.counting import Standing, choose
from mechbank.papers.sitting import Section

QUESTIONS = st.lists(st.tuples(st.booleans(), st.integers(0, 5), st.integers(0, 5)), min_size=2, max_size=4)


@given(QUESTIONS, st.integers(1, 3), st.sampled_from(["best", "first"]))
def test_no_outcome_falls_outside_the_bounds(questions, count, rule):
    count = min(count, len(questions) - 1)
    standings = [
        Standing(
            f"Q{n}", marks * tried, marks * tried, marks * tried + waiting, tried, not tried and waiting > 0
        )
        for n, (tried, marks, waiting) in enumerate(questions)
    ]
    futures = [
        [one.marks, one.highest]
        if one.attempted
        else [None, 0, one.highest]
        if one.may_be_attempted
        else [None]
        for one in standings
    ]
    totals = []
    for future in itertools.product(*futures):
        answered = [marks for marks in future if marks is not None]
        totals.append(sum((sorted(answered, reverse=True) if rule == "best" else answered)[:count]))
    choice = choose(Section("Q", "", "", count, rule, 0, ()), standings)
    assert (choice.lowest, choice.highest) == (min(totals), max(totals))
    assert len(choice.counted) == count
