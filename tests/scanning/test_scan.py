import json
import struct
import sys
import zlib

import pikepdf
import pytest
from PIL import Image, ImageDraw, ImageFile

from mechbank.papers.folder import ANSWER_SHEETS
from mechbank.papers.sitting import MarkingRules
from tests.scanning.desk import SCALE, Desk

WHITE = Image.new("L", (1240, 1754), 250)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


def test_from_scans_to_marks_with_typed_answers(mechbank, desk):
    scan = desk.save("scan.pdf", desk.page(1).fill(A1="B", B1a="2"), desk.page(0).fill(A1="A", B1b=" 12.5"))
    assert mechbank("scan", desk.folder, scan).code == 0
    assert desk.answers() == {"004201": {"A1": "A", "B1b": "12.5"}, "004202": {"A1": "B", "B1a": "2"}}
    (desk.path / "typed.csv").write_text("student,B1a\n004201,6\n")
    assert mechbank("grade", desk.folder, desk.folder / "scanned.csv", desk.path / "typed.csv").code == 0
    marks = [(row["total"], row["status"]) for row in desk.table("results/marks.csv")]
    assert marks == [("10", "complete"), ("2", "complete")]


@pytest.mark.parametrize("named", [True, False])
def test_a_sheet_with_no_marks_gets_an_empty_row(mechbank, tmp_path, named):
    desk = Desk(tmp_path, named=named, numbers=7, choices=30)
    result = mechbank("scan", desk.folder, desk.folder / ANSWER_SHEETS)
    students = ["004201", "004202"] if named else ["", ""]
    rows = [list(row.values()) for row in desk.table()]
    assert [row[:2] for row in rows] == [[students[0], "P0001X"], [students[1], "P0002X"]]
    assert not any(cell for row in rows for cell in row[2:])
    assert "Nothing filled in (4)" in result.out


def test_a_folder_of_every_format_on_two_processes(mechbank, tmp_path):
    desk = Desk(tmp_path, papers=5)
    pages = [desk.page(paper).fill(A2=letter).image for paper, letter in enumerate("ABCDA")]
    desk.save("in/stack.tiff", pages[0], *[WHITE] * 7, pages[1].rotate(180))
    desk.save("in/Photo.JPG", pages[2].convert("RGB"))
    desk.save("in/clear.png", pages[3].convert("RGBA"))
    desk.save("in/more/one.pdf", pages[4])
    (tmp_path / "in/notes.txt").write_text("box 1")
    (tmp_path / "in/._Photo.JPG").write_text("")
    result = mechbank("scan", desk.folder, tmp_path / "in", "--jobs", 2)
    assert [cells["A2"] for cells in desk.answers().values()] == list("ABCDA")
    assert desk.statuses() == ["empty"] * 7 + ["read"] * 5
    assert "notes.txt is not a scan" in result.err


def test_every_page_is_accounted_for(mechbank, tmp_path):
    desk = Desk(tmp_path, papers=4, numbers=7, choices=30)
    other = Desk(tmp_path / "other", code="A2A2AA")
    scribble = WHITE.copy()
    ImageDraw.Draw(scribble).ellipse((300, 300, 900, 900), outline=0, width=9)
    first = desk.page(0).fill(A1="A")
    torn = desk.page(2).image.crop((0, 0, 210 * SCALE, 60 * SCALE))
    pages = first, desk.page(0, 2), first.image.rotate(180), desk.page(1).fill(A1="B"), torn
    result = mechbank(
        "scan", desk.folder, desk.save("all.tif", *pages, WHITE, scribble, other.page()), "--jobs", 1
    )
    assert result.code == 0
    for line in (
        "page 3: student 004201, paper P0001X, page 1: also in",
        "Missing (4):\n  student 004202, paper P0002X, page 2\n  student 004203, paper P0003X, page 1",
        "student 004204, paper P0004X: the whole sheet",
        "page 5: paper P0003X, page 1: too few of its black squares show",
        f"Empty (1):\n  {tmp_path / 'all.tif'}, page 6",
        "page 7: no answer sheet's code can be read on it",
        "page 8: it is page 1 of paper P0001X, of sitting A2A2AA",
    ):
        assert line in result.out
    answers = desk.answers()
    assert list(answers) == ["004201", "004202", "004203"]
    assert answers["004201"] == {"A1": "A"}
    assert answers["004202"]["B1h"] == "? page 2 of the answer sheet is missing"
    assert answers["004203"]["A1"].startswith("?")

    mechbank("scan", desk.folder, desk.save("late.png", desk.page(1, 2).fill(B1h=" 3")))
    assert desk.answers()["004202"] == {"A1": "B", "B1h": "3"}
    assert desk.answers()["004201"] == {"A1": "A"}


def test_the_same_file_again_changes_nothing(mechbank, desk):
    scan = desk.save("a.png", desk.page().fill(A1="A"))
    (copy := desk.path / "b.png").write_bytes(scan.read_bytes())
    assert "b.png is a copy of" in mechbank("scan", desk.folder, scan, copy).err
    before = (desk.folder / "scanned.csv").read_bytes()
    assert "counted once: 1" in mechbank("scan", desk.folder, scan).out
    assert (desk.folder / "scanned.csv").read_bytes() == before


def test_two_scans_that_differ_go_to_review_but_the_examiner_may_add_marks(mechbank, desk):
    mechbank("scan", desk.folder, desk.save("a.png", desk.page().fill(A1="A", A2="B")))
    mechbank("scan", desk.folder, desk.save("b.png", desk.page().fill(A1="A", A2="C", A3="D", B1a="5")))
    differ = "? two scans of this page differ"
    assert desk.answers() == {"004201": {"A1": "A", "A2": differ, "A3": differ, "B1a": "5"}}


def test_a_better_scan_settles_what_was_hidden(mechbank, desk):
    mechbank("scan", desk.folder, desk.save("a.png", desk.page().fill(A2="B").cover("A2", 255)))
    assert desk.answers()["004201"]["A2"].startswith("? this part of the page is hidden")
    mechbank("scan", desk.folder, desk.save("b.png", desk.page().fill(A2="B")))
    assert desk.answers() == {"004201": {"A2": "B"}}


def test_numbers_meet_the_sittings_rules_on_commas_and_units(mechbank, tmp_path):
    desk = Desk(tmp_path, rules=MarkingRules(decimal_mark="comma", missing_unit_penalty=0.5))
    mechbank("scan", desk.folder, desk.save("a.png", desk.page().fill(B1b=" 12.500")))
    mechbank("grade", desk.folder, desk.folder / "scanned.csv")
    (row,) = (row for row in desk.table("results/details.csv") if row["typed"])
    assert (row["typed"], row["verdict"], row["marks"]) == ("12,500 MPa", "correct", "3")


@pytest.mark.parametrize("name", ["fax.pdf", "fax.tif"])
def test_black_and_white_at_600_dpi_is_read_with_a_warning(mechbank, desk, name):
    fine = desk.page().fill(A1="D").image.resize((4961, 7016), Image.Resampling.BILINEAR)
    fine.convert("1", dither=Image.Dither.NONE).save(desk.path / name, compression="group4")
    assert "scan in grey" in mechbank("scan", desk.folder, desk.path / name).err
    assert desk.answers()["004201"]["A1"] == "D"


def _png_that_claims(side):
    def chunk(body):
        return struct.pack(">I", len(body) - 4) + body + struct.pack(">I", zlib.crc32(body))

    header = chunk(b"IHDR" + struct.pack(">IIBBBBB", side, side, 8, 0, 0, 0, 0))
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT" + zlib.compress(b"\0")) + chunk(b"IEND")


def test_bad_files_are_refused_by_name_and_the_rest_are_read(mechbank, desk, monkeypatch):
    monkeypatch.setattr(ImageFile, "LOAD_TRUNCATED_IMAGES", True)  # As WeasyPrint leaves it.
    good = desk.save("good.jpg", desk.page().fill(A1="A"))
    bad = {
        "huge.png": (_png_that_claims(9000), "is too large"),
        "vast.png": (_png_that_claims(60_000), "is too large"),
        "cut.jpg": (good.read_bytes()[:9000], "could not be opened"),
        "nothing.tif": (b"", "is damaged"),
        "broken.pdf": (b"%PDF-1.7\nnot really", "could not be opened"),
    }
    for name, (content, _) in bad.items():
        (desk.path / name).write_bytes(content)
    paths = [desk.path / name for name in bad]
    assert mechbank("scan", desk.folder, *paths).code == 2
    assert not (desk.folder / "scanned.csv").exists()
    result = mechbank("scan", desk.folder, *paths, good)
    assert result.code == 0
    assert all(f"{name}: {problem}" in result.err for name, (_, problem) in bad.items())
    assert desk.answers() == {"004201": {"A1": "A"}}
    assert desk.statuses() == ["missing", "read", *["refused"] * 5]


def test_a_damaged_picture_in_a_pdf_is_not_taken_for_an_empty_page(mechbank, desk):
    pages = desk.page(0), desk.page(0), WHITE, desk.page(1).fill(A1="B")
    with pikepdf.open(desk.save("whole.pdf", *pages)) as pdf:
        for page, kept in zip(pdf.pages, (slice(900), slice(900, None)), strict=False):
            image = page.Resources.XObject.image
            image.write(image.read_raw_bytes()[kept], filter=pikepdf.Name.DCTDecode)
        pdf.save(desk.path / "damaged.pdf")
    result = mechbank("scan", desk.folder, desk.path / "damaged.pdf")
    assert "damaged.pdf, page 2: is damaged" in result.err
    assert desk.statuses() == ["empty", "missing", "read", "refused", "refused"]


def test_a_tiff_that_is_cut_short_does_not_just_lose_its_last_pages(mechbank, desk):
    whole = desk.save("whole.tif", desk.page(0), desk.page(1)).read_bytes()
    (cut := desk.path / "box").write_bytes(whole[: len(whole) // 2 + 20])
    assert f"{cut}: is damaged, or has been cut short" in mechbank("scan", desk.folder, cut).err


def test_links_in_a_folder_are_followed_or_refused(mechbank, desk):
    desk.save("elsewhere/a.png", desk.page().fill(A1="A"))
    (box := desk.path / "box").mkdir()
    for name, target in {"linked": "../elsewhere", "round": ".", "lost.pdf": "nowhere"}.items():
        (box / name).symlink_to(target)
    assert "lost.pdf: could not be opened" in mechbank("scan", desk.folder, box).err
    assert desk.answers() == {"004201": {"A1": "A"}}


def test_paths_that_hold_no_scans(mechbank, desk):
    (desk.path / "typed.csv").write_text("student,A1\n004201,A\n")
    for path, problem in (
        (desk.path / "absent.pdf", "there is no such file"),
        (desk.folder, "holds no PDF"),
        (desk.path / "typed.csv", "is not a file of decisions"),
    ):
        result = mechbank("scan", desk.folder, path)
        assert (result.code, f"{path}: {problem}" in result.err) == (2, True)


def test_an_edited_table_is_kept(mechbank, desk):
    mechbank("scan", desk.folder, scan := desk.save("a.png", desk.page().fill(A1="A")))
    (desk.folder / "scanned.csv").write_text("mine")
    assert "kept as scanned-edited-1.csv" in mechbank("scan", desk.folder, scan).err
    assert (desk.folder / "scanned-edited-1.csv").read_text() == "mine"
    assert desk.answers() == {"004201": {"A1": "A"}}


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        ("{", "is damaged"),
        (json.dumps({"format": 2}), "was written by a newer mechbank"),
        (json.dumps({"format": 1, "sitting": "A2A2AA"}), "belongs to another sitting"),
    ],
)
def test_a_ledger_that_cannot_be_used_is_left_alone(mechbank, desk, content, problem):
    (ledger := desk.folder / "scanned/ledger.json").parent.mkdir()
    ledger.write_text(content)
    result = mechbank("scan", desk.folder, desk.folder / ANSWER_SHEETS)
    assert (result.code, ledger.read_text()) == (2, content)
    assert f"ledger.json: {problem}" in result.err


def test_without_the_extra_it_says_how_to_install_it(mechbank, desk, monkeypatch):
    monkeypatch.setitem(sys.modules, "cv2", None)
    result = mechbank("scan", desk.folder, desk.folder / ANSWER_SHEETS)
    assert result.code == 2
    assert "pip install opencv-python-headless pypdfium2 zxing-cpp" in result.err.splitlines()
