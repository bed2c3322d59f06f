import base64
import html
import io
import re

import numpy as np
import pytest
from PIL import Image

from mechbank.tables.writing import write_csv
from tests.browser import dom_of
from tests.scanning.desk import Desk

_DOUBT = re.compile(r'data-ref="([^"]+)"\s+data-student="([^"]*)" data-question="([^"]+)"')

# Decides as an examiner would, presses the button, and puts what would be downloaded in the page.
_EXAMINER = """<script>
  let saved;
  URL.createObjectURL = blob => { saved = blob; return "#"; };
  HTMLAnchorElement.prototype.click = () => saved.text().then(text => { document.title = btoa(text); });
  document.querySelector("[data-question=A1] [value=A]").click();
  const box = document.querySelector("[data-question=B1b] input");
  box.value = "1 2";
  document.body.dataset.refused = !box.checkValidity();
  box.value = "-1.25e1";
  box.dispatchEvent(new Event("input", {bubbles: true}));
  document.getElementById("save").click();
</script>"""


def review_page(desk):
    return (desk.folder / "scanned/review.html").read_text(encoding="utf-8")


def refs(desk, question):
    return [ref for ref, _, asked in _DOUBT.findall(review_page(desk)) if asked == question]


def decide(mechbank, desk, ref, read_as):
    write_csv(desk.path / "scan-decisions.csv", [("ref", "read_as"), (ref, read_as)])
    return mechbank("scan", desk.folder, desk.path / "scan-decisions.csv")


def doubtful(desk):
    return desk.page().fill(A1="A", A2="B", A3="C", B1b=" 1 2").also("A1", "C").also("A2", "D")


@pytest.fixture
def desk(mechbank, tmp_path):
    desk = Desk(tmp_path, papers=1)
    assert "Doubts to decide: 3" in mechbank("scan", desk.folder, desk.save("<b>&.png", doubtful(desk))).out
    return desk


def test_the_page_shows_each_doubt_beside_its_own_row_and_needs_no_network(desk):
    page = review_page(desk)
    assert not re.search(r"https?:|<b>", page)
    assert html.escape("<b>&.png") in page
    first, second, _ = (
        np.array(Image.open(io.BytesIO(base64.b64decode(crop))))
        for crop in re.findall('base64,([^"]+)', page)
    )
    for crop, filled in ((first, "AC"), (second, "BD")):
        middles = {
            letter: crop[len(crop) // 2, round((18.5 + 7.5 * n) * 5) - 7 :][:14]
            for n, letter in enumerate("ABCD")
        }
        assert "".join(letter for letter, pixels in middles.items() if pixels.mean() < 90) == filled


def test_decisions_saved_in_a_browser_are_marked_and_survive_another_scan(mechbank, desk):
    (driven := desk.path / "driven.html").write_text(review_page(desk) + _EXAMINER, encoding="utf-8")
    dom = dom_of(driven, desk.path)
    assert ">1 open<" in dom
    assert 'data-refused="true"' in dom
    (saved := desk.path / "scan-decisions.csv").write_bytes(
        base64.b64decode(re.search("<title>(.*?)<", dom)[1])
    )
    assert "Decisions taken: 2" in mechbank("scan", desk.folder, saved).out

    mechbank("scan", desk.folder, desk.save("again.jpg", doubtful(desk).image.rotate(180)))
    mechbank("grade", desk.folder, desk.folder / "scanned.csv")
    verdicts = {row["question"]: row["verdict"] for row in desk.table("results/details.csv")}
    assert (verdicts["A1"], verdicts["A2"], verdicts["B1b"]) == ("correct", "review", "correct")


def test_a_decision_in_the_graders_file_survives_another_scan(mechbank, desk):
    mechbank("grade", desk.folder, desk.folder / "scanned.csv")
    rows = [{**row, "read_as": "A"} for row in desk.table("review.csv") if row["question"] == "A1"]
    write_csv(desk.folder / "review.csv", [list(rows[0]), list(rows[0].values())])
    mechbank("scan", desk.folder, desk.save("again.jpg", desk.page().fill(A1="A").also("A1", "C", 0.5)))
    mechbank("grade", desk.folder, desk.folder / "scanned.csv")
    assert desk.table("results/details.csv")[0]["verdict"] == "correct"


def test_a_decision_can_be_changed_and_withdrawn(mechbank, desk):
    for read_as, cell in (("c", "C"), ("-", None), ("", "? more than one bubble is marked")):
        decide(mechbank, desk, *refs(desk, "A1"), read_as)
        assert desk.answers()["004201"].get("A1") == cell


def test_a_later_scan_that_shows_something_else_reopens_a_decision(mechbank, desk):
    decide(mechbank, desk, *refs(desk, "A1"), "A")
    mechbank("scan", desk.folder, desk.save("again.png", desk.page().fill(A1="C", A3="C")))
    assert desk.answers()["004201"]["A1"] == "? a later scan differs from what was decided"
    decide(mechbank, desk, *refs(desk, "A1"), "A")
    assert desk.answers()["004201"]["A1"] == "A"


def test_a_decision_that_cannot_be_used_changes_nothing(mechbank, desk):
    before = desk.answers()
    (choice,), (number,) = refs(desk, "A1"), refs(desk, "B1b")
    for ref, read_as, problem in (
        (choice, "E", "one of A, B, C, D"),
        (number, "=1+1", "a number such as"),
        (choice.replace("K7M4XA", "A2A2AA"), "A", "another sitting"),
        ("7", "A", "its ref has been changed"),
    ):
        result = decide(mechbank, desk, ref, read_as)
        assert (result.code, problem in result.err) == (2, True)
    assert desk.answers() == before


def test_one_of_two_scans_can_be_ignored(mechbank, desk):
    mechbank("scan", desk.folder, desk.save("other.png", desk.page().fill(A3="D")))
    decide(mechbank, desk, refs(desk, "page 1")[0], "Ignore")
    assert desk.answers() == {"004201": {"A3": "D"}}
    assert desk.statuses() == ["ignored", "read"]


def test_unnamed_pages_are_joined_by_id_or_by_the_examiner(mechbank, tmp_path):
    desk = Desk(tmp_path, papers=1, named=False, numbers=7, choices=30)
    pages = (
        desk.page(0, 2).fill(id="0071", B1h=" 1"),
        desk.page(0, 1).fill(id="0072", A1="B"),
        desk.page(0, 1).fill(id="0071", A1="A"),
        desk.page(0, 1).fill(id="0073", A1="C"),
        desk.page(0, 2).fill(id="0 72", B1h=" 2"),
    )
    assert "No readable id (1)" in mechbank("scan", desk.folder, desk.save("all.tif", *pages)).out
    assert desk.answers()["0072"]["B1h"].startswith("?")
    assert desk.answers()[""]["B1h"] == "2"
    decide(mechbank, desk, refs(desk, "page 2")[0], "0072")
    (still_missing,) = (ref for ref, student, _ in _DOUBT.findall(review_page(desk)) if student == "0073")
    decide(mechbank, desk, still_missing, "-")
    assert desk.answers() == {
        "0071": {"A1": "A", "B1h": "1"},
        "0072": {"A1": "B", "B1h": "2"},
        "0073": {"A1": "C"},
    }
