import hashlib
import itertools
import subprocess
import sys
from dataclasses import replace

import pypdfium2 as pdfium
import pytest
import segno
from hypothesis import given
from hypothesis import strategies as st

from benchmarks.simulated_sheets.sheets import blank_page
from benchmarks.simulated_sheets.sittings import simulated_sitting
from mechbank.papers.folder import ANSWER_SHEETS
from mechbank.scanning.finding import find_codes
from mechbank.scanning.layout import Entry, lay_out, pages_of
from mechbank.scanning.pagecode import PageCode, code_of, parse_code
from mechbank.scanning.qr import modules_of
from mechbank.scanning.sheets import write_answer_sheets
from tests.papers.banks import add_item, empty_bank, one_section, sit, students


def texts(folder):
    return [page.get_textpage().get_text_range() for page in pdfium.PdfDocument(folder / ANSWER_SHEETS)]


def test_a_final_takes_two_pages_that_name_their_student_and_say_what_to_do(tmp_path):
    sitting = simulated_sitting(2)
    assert write_answer_sheets(tmp_path, sitting) == 4
    pages = texts(tmp_path)
    for words in ("Student 002", "004202", "P0002X", "page 1 of 2", "A30", "in MPa", "To change a bubble"):
        assert words in pages[2]
    assert "Student 002" in pages[3]
    codes = {(seen.code, seen.end) for seen in find_codes(blank_page(tmp_path, 3, 6))}
    assert codes == {(code_of(sitting, sitting.papers[1], 2), end) for end in "TB"}


def test_a_quiz_takes_one_page(tmp_path):
    assert write_answer_sheets(tmp_path, simulated_sitting(1, choices=0, essays=3, numbers=2)) == 1


def test_each_sheet_fits_its_own_paper(tmp_path):
    bank = empty_bank(tmp_path / "bank")
    add_item(bank, "1A01")
    add_item(bank, "1C01")
    plan = one_section("{unit: 1, type: A}", "{unit: 1, type: C}", section="shuffle: true")
    sitting = sit(bank, plan, students=students(6))
    write_answer_sheets(tmp_path, sitting)
    shapes = set()
    for paper, text in zip(sitting.papers, texts(tmp_path), strict=True):
        parts = [part for _, _, part in sitting.versions[paper.version].parts()]
        assert {word for word in text.split() if word.startswith("Q")} == {part.label for part in parts}
        shapes.add(tuple(part.kind for part in parts))
    assert len(shapes) == 2


def test_sheets_do_not_depend_on_the_numbers_or_the_keys(tmp_path):
    bank = empty_bank(tmp_path / "bank")
    add_item(bank, "1A01")
    add_item(bank, "1B01")
    first, second = (sit(bank, one_section("{item: 1A01}", "{item: 1B01}"), seed) for seed in "12")
    assert first.versions != second.versions
    write_answer_sheets(tmp_path / "first", first)
    write_answer_sheets(tmp_path / "second", replace(first, versions=second.versions))
    assert len({(tmp_path / name / ANSWER_SHEETS).read_bytes() for name in ("first", "second")}) == 1


def test_a_further_copy_adds_few_bytes(tmp_path):
    sizes = []
    for papers in (10, 60):
        write_answer_sheets(tmp_path, simulated_sitting(papers))
        sizes.append((tmp_path / ANSWER_SHEETS).stat().st_size)
    assert (sizes[1] - sizes[0]) / 50 < 2500


def test_printing_needs_neither_the_extra_nor_pango():
    heavy = "{'cv2', 'pypdfium2', 'zxingcpp', 'weasyprint'}"
    program = f"import sys, mechbank.scanning.sheets; print({heavy} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", program], text=True).strip() == "set()"


@given(st.from_regex(r"[A-Z0-9-]{1,32}", fullmatch=True), st.integers(1, 999), st.sampled_from("TB"))
def test_a_code_put_together_from_pieces_is_the_code_of_the_whole_text(paper, page, end):
    code = PageCode(1, "K7M4XA", paper, page, "AB23")
    text = code.head(end) + code.tail
    whole = segno.make_qr(text, "Q", mode="alphanumeric", mask=2, boost_error=False)
    assert modules_of(code.head(end), code.tail) == b"".join(whole.matrix)
    assert parse_code(text) == (code, end)


@given(st.integers(0, 130), st.integers(0, 30), st.lists(st.integers(0, 200), max_size=9), st.booleans())
def test_every_part_has_one_place_and_no_panels_overlap(choices, numbers, written, asks_id):
    kinds = [*[("choice", 4)] * choices, *[("number", 0)] * numbers, *(("written", most) for most in written)]
    entries = tuple(Entry(f"Q{place}", *kind) for place, kind in enumerate(kinds))
    pages = lay_out(entries, asks_id=asks_id)
    assert sorted(label for page in pages for label in page.labels) == sorted(one.label for one in entries)
    for page in pages:
        boxes = [(one.x, one.y, one.x + one.panel.width, one.y + one.panel.height) for one in page.blocks]
        assert all(right <= 198 and bottom <= 266 for _, _, right, bottom in boxes)
        for one, other in itertools.combinations(boxes, 2):
            assert one[2] < other[0] or other[2] < one[0] or one[3] < other[1] or other[3] < one[1]


@pytest.mark.parametrize(("named", "digest"), [(True, "121a19d5b396"), (False, "f8a3079dd5a4")])
def test_layout_1_never_moves_since_sheets_have_been_issued(named, digest):
    sitting = simulated_sitting(1, named=named)
    places = [code_of(sitting, sitting.papers[0], 1).tail]
    for page in pages_of(sitting, sitting.papers[0]):
        places += [f"{x:.2f} {y:.2f} {side}" for x, y, side in page.landmarks]
        for block in page.blocks:
            places += block.labels
            places += [
                f"{block.x + x:.2f} {block.y + y:.2f} {symbol}" for x, y, symbol in block.panel.bubbles
            ]
    assert hashlib.sha256(ascii(places).encode()).hexdigest()[:12] == digest
