from pathlib import Path

from mechbank._support.resources import PACKAGED_BANK, PACKAGED_TEMPLATES
from mechbank.papers.record import read_sitting
from mechbank.problems.bank import Bank
from tests.papers.folders import files_in


def test_the_bank_and_pages_are_copied_and_make_uses_the_copy(mechbank, tmp_path, monkeypatch):
    assert mechbank("init", tmp_path / "mine").code == 0
    monkeypatch.chdir(tmp_path / "mine")
    assert files_in(Path("bank")) == files_in(PACKAGED_BANK)
    pages = {name: page for name, page in files_in(PACKAGED_TEMPLATES).items() if "fonts/" not in name}
    assert files_in(Path("templates")) == pages
    assert "page.html" in pages
    course = Path("bank/course.yaml")
    course.write_text(course.read_text().replace("ME 356", "CE 201"))
    assert mechbank("make", "--items", "2A03", "--roster", "bank/sample-roster.csv", "--no-pdf").code == 0
    assert read_sitting(Path("build/items")).heading.course_code == "CE 201"


def test_a_second_run_restores_what_is_missing_and_keeps_edits_and_renamings(mechbank, tmp_path):
    mechbank("init", tmp_path)
    bank = tmp_path / "bank"
    (bank / "course.yaml").write_text("title: Mine\n")
    Bank(bank).entry("2A03").path.rename(bank / "columns" / "renamed.yaml")
    expected = files_in(tmp_path)
    (bank / "blueprints" / "quiz.yaml").unlink()
    again = mechbank("init", tmp_path)
    assert files_in(tmp_path) == expected
    assert "Copied 1 file " in again.out
    assert again.err == f"{bank / 'course.yaml'} differs from the packaged file, and is left as it is.\n"


def test_a_file_is_not_taken_for_the_folder(mechbank, tmp_path):
    (tmp_path / "mine").write_text("Kept")
    refused = mechbank("init", tmp_path / "mine")
    assert (refused.code, (tmp_path / "mine").read_text()) == (2, "Kept")
    assert "is a file" in refused.err
