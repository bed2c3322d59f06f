"""A simulated class of 300 sits a final. It must get its marks, and the report must find what was planted."""

import csv
import re
from types import SimpleNamespace

import numpy as np
import pytest

from mechbank.cli.grading import pages_for
from mechbank.marking.gathering import read_scripts
from mechbank.marking.grading import Order, mark_class
from mechbank.marking.publishing import publish
from mechbank.marking.report import report_on
from tests.browser import dom_of
from tests.marking.simulation import difficulty, simulate, write_answers
from tests.papers.banks import full_bank, items_of, sit, students

COPIERS = 4


def stress_from(variant, answer, earlier):
    return 1000 * variant.given["W"].value / earlier["A"]


def graded_class(folder, sitting, seed, **planted):
    people = simulate(sitting, seed, carry=stress_from, **planted)
    order = Order((write_answers(folder / "answers.csv", sitting, people),))
    return people, mark_class(folder, sitting, order, read_scripts, {})


@pytest.fixture(scope="module")
def final(tmp_path_factory):
    folder = tmp_path_factory.mktemp("simulated")
    sitting = sit(full_bank(folder / "bank"), "final", students=students(300))
    uneven = next(one.variant.item for one in items_of(sitting.versions["004201"]) if one.variant.asks)

    def harder(variant):
        return 2 * (variant.item == uneven and variant.given["d"].value >= 40)

    people, graded = graded_class(folder, sitting, 1, copiers=COPIERS, favourite="load halved", harder=harder)
    publish(folder, graded, pages_for(folder / "bank", False, 1))

    def table(name):
        with (folder / "results" / name).open(encoding="utf-8-sig") as stream:
            return list(csv.DictReader(stream))

    marks, details, report = table("marks.csv"), table("details.csv"), report_on(graded)
    return SimpleNamespace(
        folder=folder,
        sitting=sitting,
        people=people,
        uneven=uneven,
        marks=marks,
        details=details,
        report=report,
    )


def test_everyone_gets_the_marks_that_they_should(final):
    expected = {
        (one.paper.student, label): marks for one in final.people for label, marks in one.marks.items()
    }
    assert {(row["student"], row["question"]): float(row["marks"]) for row in final.details} == expected
    assert [(float(row["total"]), row["status"]) for row in final.marks] == [
        (one.total, "complete") for one in final.people
    ]


def test_slips_carried_through_and_planted_mistakes_are_named(final):
    rows = {(row["student"], row["question"]): row for row in final.details}
    carried = {(one.paper.student, label) for one in final.people for label in one.carried}
    assert {place for place, row in rows.items() if row["verdict"] == "follow-through"} == carried
    planted = [
        (name, rows[one.paper.student, label])
        for one in final.people
        for label, name in one.mistakes.items()
        if not one.marks[label]
    ]
    assert min(len(carried), len(planted)) > 100
    assert all(name == row["mistake"] and name in row["reason"] for name, row in planted)
    assert final.report.mistakes[0].name == "load halved"


def test_the_report_finds_the_copiers_and_the_harder_variant_and_nothing_else(final):
    found = {one.script.student: one.others[0].student for one in final.report.likenesses}
    assert found == {one.paper.student: one.copied_from for one in final.people[-COPIERS:]}
    (harder,) = final.report.harder
    assert harder.item == final.uneven
    assert re.fullmatch(r"d of (39|40|41)\smm or more", harder.group)
    assert not [one.name for one in final.report.questions if one.warning]


def test_the_report_recovers_the_items_difficulties(final):
    objective = [one for one in final.report.questions if one.kind == "choice" and one.item != final.uneven]
    assert np.corrcoef([(one.facility, difficulty(one.item)) for one in objective], rowvar=False)[0, 1] < -0.9
    assert all(one.discrimination > 0.15 for one in objective)
    assert all(sum(draw.chosen for draw in one.draws) == round(300 * (1 - one.blank)) for one in objective)


def test_reliability_is_the_share_of_the_variance_that_ability_explains(final):
    honest = final.people[:-COPIERS]
    abilities, totals = [one.ability for one in honest], np.array([one.total for one in honest])
    noise = totals - np.polyval(np.polyfit(abilities, totals, 3), abilities)
    assert final.report.reliability.feldt == pytest.approx(1 - noise.var() / totals.var(), abs=0.03)
    assert final.report.reliability.error == pytest.approx(noise.std(), rel=0.12)


def test_nobody_in_an_honest_class_is_listed(final, tmp_path):
    report = report_on(graded_class(tmp_path, final.sitting, 2)[1])
    assert (report.likenesses, report.harder) == ([], [])


def test_the_report_opens_in_a_browser_with_no_network_and_its_table_sorts(final, tmp_path):
    page = (final.folder / "results/report.html").read_text("utf-8")
    assert not re.search(r"""(?:src|href)=["'](?!#)|url\(|@import""", page)
    copy = tmp_path / "report.html"
    copy.write_text(
        page + "<script>document.querySelectorAll('.sortable button')[4].click()</script>", "utf-8"
    )
    dom = dom_of(copy, tmp_path)
    table = dom[dom.index('<table class="sortable">') : dom.index('<section id="options">')]
    facilities = [float(one) for one in re.findall(r'class="gauge" data-sort="([^"]+)"', table)]
    assert facilities == sorted(one.facility for one in final.report.questions)
    assert sum(map(int, re.findall(r"</rect>\s*<text[^>]*y=\"(?!197)[^>]*>(\d+)<", dom))) == 300
    assert all(one.paper.student in dom for one in final.people[-COPIERS:])
    assert "It is not a verdict" in dom
