from dataclasses import replace

import cv2
import numpy as np
import pytest
from PIL import Image, ImageOps

from benchmarks.scan_accuracy import measure
from benchmarks.simulated_sheets.hands import TIDY_HAND
from mechbank.scanning.fields import spell
from mechbank.scanning.habits import DOUBLE, FAINT, STRUCK, UNCLEAR, pick
from mechbank.scanning.ledger import UNSEEN, Reading
from mechbank.scanning.measuring import Spot
from tests.scanning.desk import SCALE, Desk

PLAIN = {"A1": "A", "A2": "B", "A3": "C", "A4": "D", "B1b": "−12.5  −6", "B1a": "7½"}
AS_READ = {"A1": "A", "A2": "B", "A3": "C", "A4": "D", "A5": "", "B1b": "-12.5e-6", "B1a": "7.5"}
CLEAR = {label: Reading(text) for label, text in AS_READ.items()}


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return Desk(tmp_path_factory.mktemp("desk"))


def test_simulated_scans_and_photographs_are_never_misread():
    tally = measure(sheets=10, seed=200)
    assert tally.misreadings == []
    assert tally.pages["read"] == 20
    # The limits of 1% and 3% need hundreds of sheets; this only catches a reader that doubts everything.
    assert tally.share("plain") < 0.02


@pytest.mark.parametrize("style", ["shaded", "ticked", "crossed"])
@pytest.mark.parametrize("tool", [("pencil", 0.5, 0.6), ("blue pen", 0.7, 0.4)])
def test_fills_ticks_and_crosses_in_pencil_or_pen(desk, style, tool):
    hand = replace(TIDY_HAND, style=style, tool=tool[0], darkness=tool[1], width=tool[2])
    assert desk.read(desk.page(hand=hand).fill(**PLAIN)).readings == CLEAR


def _streaked(image):
    picture = np.array(image)
    picture[:, round(36 * SCALE) : round(36 * SCALE) + 2] = 60
    return Image.fromarray(picture)


@pytest.mark.parametrize(
    "spoil",
    [
        lambda image: image.rotate(180),
        lambda image: image.rotate(77, Image.Resampling.BICUBIC, expand=True, fillcolor=50),
        lambda image: image.point(lambda level: 60 + level * 0.5),
        lambda image: image.crop((0, 28 * SCALE, *image.size)),
        ImageOps.mirror,
        _streaked,
    ],
    ids=["upside down", "turned", "grey photocopy", "top code cut off", "mirrored", "streaked"],
)
def test_a_spoilt_picture_reads_the_same(desk, spoil):
    assert desk.read(spoil(desk.page().fill(**PLAIN).image)).readings == CLEAR


def test_faint_double_and_withdrawn_marks_are_never_guessed(desk):
    page = (
        desk.page()
        .fill(A1="A", A2="B", B1b=" 1234")
        .also("A1", "C")
        .also("A2", "D", 0.5)
        .also("A3", "B", 0.3)
    )
    page.writer.cross_out(*page.bubble("A4", "B"))
    page.also("B1a", "3", 0.3)
    doubts = {label: reading.doubt for label, reading in desk.read(page).readings.items() if not reading.text}
    assert doubts == {"A1": DOUBLE, "A2": FAINT, "A3": FAINT, "A4": STRUCK, "A5": "", "B1a": FAINT}


def test_a_tick_that_barely_shows_is_not_taken_for_a_blank(desk):
    page = desk.page(hand=replace(TIDY_HAND, style="ticked", darkness=0.7, width=0.4)).fill(**PLAIN)
    assert desk.read(page.also("A5", "B", 0.25)).readings == {**CLEAR, "A5": Reading("", FAINT)}


@pytest.mark.parametrize(("others", "doubted"), [({}, True), ({"B1b": " 12", "B1c": " 34"}, False)])
def test_a_slip_on_an_empty_grid_is_passed_only_if_the_writer_uses_the_boxes(tmp_path, others, doubted):
    desk = Desk(tmp_path, papers=1, numbers=3)
    page = desk.page().fill(A1="A", A2="B", A3="C", A4="D", **others)
    x, y, _ = page.bubble("B1d", "7", column=1)
    page.writer.draw([np.array([(x - 0.7, y), (x + 0.7, y)])])
    assert desk.read(page).readings["B1d"] == Reading("", UNCLEAR * doubted)


def test_a_change_made_as_the_sheet_says_is_read(desk):
    page = desk.page().fill(**PLAIN).also("A1", "C", 0.12)
    page.writer.cross_out(*page.bubble("A3", "A"))
    assert desk.read(page).readings == CLEAR


def test_a_page_of_rubbed_out_marks_is_not_its_own_standard(desk):
    smudges = replace(TIDY_HAND, tool="pencil", darkness=0.2)
    readings = desk.read(desk.page(hand=smudges).fill(**PLAIN)).readings
    assert all(readings[label].doubt for label in PLAIN)


def test_an_answer_given_some_other_way_is_not_taken_for_a_blank(desk):
    page = desk.page().fill(A1="A", A5="B")
    page.writer.circle(*page.bubble("A2", "C"))
    x, y, _ = page.bubble("A3", "A")
    page.writer.draw([np.array([(x - 3, y), (x + 25, y)])])
    x, y, _ = page.bubble("B1b", ".", column=1)
    page.writer.write("7", x, y - 7)
    readings = desk.read(page).readings
    assert {label for label, reading in readings.items() if reading.doubt} == {"A2", "A3", "B1b"}


def test_a_digit_that_is_written_but_not_filled_is_noticed(desk):
    page = desk.page().fill(B1b=" 1234")
    x, y, _ = page.bubble("B1b", ".", column=5)
    page.writer.write("5", x, y - 7)
    assert desk.read(page).readings["B1b"] == Reading(
        "", "a box is written in, with no bubble filled under it"
    )


def test_a_minus_that_is_written_in_the_power_but_not_filled_is_noticed(desk):
    page = desk.page().fill(B1b=" 4.25   6")
    x, y, _ = page.bubble("B1b", "+", column=7)
    page.writer.write("−", x, y - 8.4)
    assert desk.read(page).readings["B1b"].doubt == "a box is written in, with no bubble filled under it"


@pytest.mark.parametrize("shade", [255, 120, 0])
def test_a_row_that_is_covered_is_not_taken_for_a_blank(desk, shade):
    readings = desk.read(desk.page().fill(**PLAIN).cover("A2", shade)).readings
    assert readings["A2"].doubt
    assert all(reading.doubt or reading == CLEAR[label] for label, reading in readings.items())


def test_a_blurred_page_gives_no_wrong_answers(desk):
    page = desk.page(hand=replace(TIDY_HAND, style="ticked", darkness=0.5, width=0.3)).fill(**PLAIN)
    middle = page.picture[30 * SCALE : 265 * SCALE]
    middle[:] = cv2.GaussianBlur(middle, (0, 0), 0.6 * SCALE)
    assert set(desk.read(page).readings.values()) == {Reading("", UNSEEN)}


def test_black_and_white_does_not_vouch_for_a_blank(desk):
    def threshold(page):
        return page.image.point(lambda level: 255 * (level > 160)).convert("1")

    finding = desk.read(threshold(desk.page().fill(**PLAIN).also("A5", "B", 0.25)))
    assert "look at the sheet itself" in finding.readings.pop("A5").doubt
    assert finding.readings.items() <= CLEAR.items()
    assert set(desk.read(threshold(desk.page())).readings.values()) == {Reading("")}


def test_black_and_white_does_not_vouch_for_a_number_with_empty_boxes(desk):
    page = desk.page().fill(A1="A", A2="B", A3="C")
    for column, (digit, pressure) in enumerate([("8", 0.25), ("6", 1), ("4", 1)], 1):
        page.writer.mark(*page.bubble("B1b", digit, column), pressure)
    finding = desk.read(page.image.point(lambda level: 255 * (level > 160)).convert("1"))
    assert "can lose a digit" in finding.readings["B1b"].doubt


@pytest.mark.parametrize(("whole", "half"), [(0.25, 1), (1, 0.25)])
def test_black_and_white_does_not_vouch_for_half_of_an_examiners_mark(desk, whole, half):
    page = desk.page(hand=replace(TIDY_HAND, style="ticked")).fill(A1="A")
    page.writer.mark(*page.bubble("B1a", "3"), whole)
    page.writer.mark(*page.bubble("B1a", "½", 1), half)
    finding = desk.read(page.image.point(lambda level: 255 * (level > 160)).convert("1"))
    assert "whole mark or its fraction" in finding.readings["B1a"].doubt


def test_a_cross_that_darkens_a_pale_fill_still_cancels_it():
    struck, mark = Spot(0.49, 0.82, 0.8, 0.8, 0.13, 4, True), Spot(0.61, 0.74, 0.91, 0.88, 0.09, 0, True)
    assert pick([struck, mark], ["struck", "mark"]).place == 1
    assert pick([struck._replace(ink=0.3), mark], ["struck", "mark"]).doubt == STRUCK


def test_a_faint_straight_line_beside_a_tick_is_not_a_second_tick():
    line, tick = Spot(0.05, 0.32, 0.7, 0.16, 0.23, 0, True), Spot(0.22, 0.86, 0.76, 0.4, 0.1, 1, True)
    assert pick([line, tick], ["trace", "mark"]).place == 1
    assert pick([line._replace(breadth=0.35), tick], ["trace", "mark"]).doubt == FAINT


def test_the_back_of_a_sheet_is_empty_though_its_codes_show_through(desk):
    back = ImageOps.mirror(desk.page().fill(**PLAIN).image).point(lambda level: 215 + level * 40 // 255)
    assert desk.read(back).status == "empty"


def test_one_sheet_lying_on_another_is_not_read(desk):
    below, above = (desk.page(paper).picture for paper in (0, 1))
    finding = desk.read(Image.fromarray(np.vstack([below[: 28 * SCALE], above[28 * SCALE :]])))
    assert (finding.status, finding.note) == ("unreadable", "it shows more than one page")


@pytest.mark.parametrize(
    ("kind", "columns", "text"),
    [
        ("number", "+12      ", "12"),
        ("number", "     .5  ", "0.5"),
        ("number", " 12.     ", "12"),
        ("number", "−4.25   6", "-4.25e6"),
        ("number", " 1     −3", "1e-3"),
        ("number", " .00125  ", "0.00125"),
        ("number", " 0       ", "0"),
        ("number", "  00125  ", None),
        ("number", "  0125   ", None),
        ("number", " 1 2     ", None),
        ("number", " 1.2.3   ", None),
        ("number", "−        ", None),
        ("number", " .       ", None),
        ("number", " 12    − ", None),
        ("number", "        6", None),
        ("id", " 0042     ", "0042"),
        ("id", "00 42     ", None),
        ("marks", " ¾", "0.75"),
        ("marks", "0 ", "0"),
        ("marks", "− ", "-"),
        ("marks", "−½", None),
    ],
)
def test_what_columns_spell(kind, columns, text):
    reading = spell(kind, [symbol.strip() for symbol in columns])
    assert (reading.text, bool(reading.doubt)) == (text or "", text is None)
