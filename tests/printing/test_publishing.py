"""`catalogue` and `practice`."""

import re
import subprocess
import sys
from collections import Counter

import pytest

from mechbank.printing.practice import pick
from mechbank.problems.bank import Bank
from tests.browser import dom_of
from tests.printing.pdfs import pages_of, text_of

_NO_PANGO = """
import sys

class NoPango:
    def find_spec(self, name, *_):
        if name == "weasyprint":
            raise OSError("cannot load library 'libpango-1.0-0'")

sys.meta_path.insert(0, NoPango())
from mechbank.cli.app import main
for command, out in (("catalogue", "c.html"), ("practice", "p.pdf")):
    try:
        main([command, "--out", out])
    except SystemExit as stop:
        print("exit", stop.code)
"""


@pytest.fixture
def catalogue(mechbank, small_bank, tmp_path):
    page = tmp_path / "catalogue.html"
    assert mechbank("catalogue", "--bank", small_bank, "--out", page).code == 0
    return page


@pytest.fixture
def practice(mechbank, small_bank, tmp_path):
    return lambda *more: mechbank("practice", "--bank", small_bank, "--out", tmp_path / "set.pdf", *more)


def shown(dom):
    return [found[1] for found in re.finditer(r'<article id="(\w+)"[^>]*>', dom) if "hidden=" not in found[0]]


def test_the_catalogue_has_figures_and_solutions_and_needs_no_other_file(catalogue):
    page = catalogue.read_text(encoding="utf-8")
    assert shown(page) == ["1A01", "1B01", "1B50", "2A50", "2C01"]
    for wanted in ("<svg", "<mfrac>", "(a) 240", "Cuts the rod", "2\u00a0m, 2.5\u00a0m", "&lt;b&gt;load"):
        assert wanted in page
    assert not re.search(r"\b(src|href)=|url\((?!data:)", page)


def test_the_catalogue_filters_in_a_browser(catalogue, tmp_path):
    dom = dom_of(catalogue, tmp_path, "#topic=deflection&type=B&solutions=open")
    assert shown(dom) == ["1B01", "1B50"]
    assert "2 of 5 items" in dom
    assert dom.count('class="solution" open') == 5
    assert "<title>Strength of Materials II: catalogue</title>" in dom


def test_typing_searches_and_ticking_gives_the_command(catalogue, tmp_path):
    user = """<script>
    q.value = "PULLED derive";
    q.dispatchEvent(new Event("input", {bubbles: true}));
    for (const id of ["2C01", "1A01"]) document.querySelector(`[value="${id}"]`).click();
    </script>"""
    catalogue.write_text(catalogue.read_text(encoding="utf-8") + user, encoding="utf-8")
    dom = dom_of(catalogue, tmp_path)
    assert shown(dom) == ["2C01"]
    assert "mechbank make --items 2C01,1A01 --versions 1" in dom


def test_a_broken_item_is_reported_and_the_others_are_kept(mechbank, small_bank, tmp_path):
    strut = small_bank / "columns" / "strut.yaml"
    strut.write_text(strut.read_text().replace("4 * l", "4 * length"))
    outcome = mechbank("catalogue", "--bank", small_bank, "--out", tmp_path / "c.html")
    assert outcome.code == 2
    assert "strut.yaml" in outcome.err
    page = (tmp_path / "c.html").read_text(encoding="utf-8")
    assert page.count("cannot be shown") == 1
    assert page.count('class="solution"') == 4


def test_without_pango_the_catalogue_works_and_practice_says_what_to_install(small_bank):
    command = [sys.executable, "-c", _NO_PANGO]
    outcome = subprocess.run(
        command, cwd=small_bank.parent, capture_output=True, encoding="utf-8", timeout=300
    )
    assert re.findall(r"exit (\d)", outcome.stdout) == ["0", "2"]
    assert re.search(r"needs the Pango library.*\n.*(install|pacman|apk)", outcome.stderr)


def test_a_practice_sets_answers_are_at_the_back_and_fit_its_numbers(practice, tmp_path):
    assert practice("2A50", "1B01", "2C01", "--seed", "1").code == 0
    questions, answers = pages_of(tmp_path / "set.pdf")
    length, diameter = map(float, re.search(r"strut ([\d.]+) m long and (\d+) mm", questions).groups())
    assert float(re.search(r"1\. \(a\) ([\d.]+)", answers)[1]) == pytest.approx(
        4000 * length / diameter, 1e-3
    )
    assert re.search(r"2\. (\(.\) the pascal)", answers)[1] in questions
    assert "Cuts the rod" in answers
    assert "Cuts the rod" not in questions


def test_a_seed_repeats_a_practice_set_and_solutions_come_on_request(practice, tmp_path):
    def text(*more):
        assert practice("--topic", "columns", "--type", "A", "--count", 3, *more).code == 0
        return text_of(tmp_path / "set.pdf")

    first = text("--seed", "1")
    assert first.count("is pinned at both ends") == 3
    assert first == text("--seed", "1") != text("--seed", "2")
    assert "4l/d" not in first
    assert "4l/d" in text("--seed", "1", "--solutions")


def test_no_item_is_drawn_twice_before_all_are_drawn(small_bank):
    assert sorted(Counter(pick(Bank(small_bank).entries(), 7, "1")).values()) == [1, 1, 1, 2, 2]


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("1A01", "--count", 3), "cannot be used with"),
        (("9Z99",), "there is no item"),
        (("--topic", "colums"), "Did you mean 'columns'"),
        (("--topic", "columns", "--type", "B"), "has no such items"),
        (("--out", "roster.csv"), "ends in .pdf"),
    ],
)
def test_a_practice_set_that_cannot_be_made_is_refused(practice, arguments, said):
    outcome = practice(*arguments)
    assert outcome.code == 2
    assert said in outcome.err
