from types import SimpleNamespace

import pypdfium2

from mechbank.marking.feedback import file_names
from tests.marking.classes import row


def test_each_student_gets_their_marks_reasons_and_working(room):
    scripts = row("001", **{**room.keys("001"), "Q1a": "13.3", "Q1b": "66.5"}), row("002", Q1a="<b>$5 {{x}}")
    room.grade(*scripts, options=["--feedback"])
    files = sorted((room.folder / "results/feedback").iterdir())
    assert [path.name for path in files] == [
        f"{one.student}-{one.code}.pdf" for one in room.sitting.papers[:2]
    ]
    first, second = (
        " ".join(
            " ".join(page.get_textpage().get_text_range() for page in pypdfium2.PdfDocument(path)).split()
        )
        for path in files
    )
    for words in (
        "Student 001",
        "Total: 13 out of 15",
        "known mistake: ends taken as fixed",
        "Follow-through",
    ):
        assert words in first
    assert f"Right, with full marks: Q2 ({room.keys('001')['Q2']})" in first
    assert "Stress in a beam" in first and "Item 3C01" not in first and "Student 002" not in first
    for words in ("<b>$5 {{x}}", "Total so far", "still to look at this", "Not marked yet"):
        assert words in second


def test_file_names_are_safe_and_distinct():
    ids = ["../a", "ENG/1", "eng:1", "ENG/1", "é" * 300, ""]
    marked = [SimpleNamespace(script=SimpleNamespace(student=one, paper="P")) for one in ids]
    expected = ["_a-P", "ENG_1-P", "eng_1-P-2", "ENG_1-P-3", "é" * 48 + "-P", "P"]
    assert list(file_names(marked)) == [f"{name}.pdf" for name in expected]
