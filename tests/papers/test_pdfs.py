"""`make`, `add` and `print` with their PDFs, in good runs and bad."""

import re
import shutil
import signal
import subprocess
import sys
import time
from dataclasses import fields, is_dataclass, replace

import pypdfium2
import pytest

from mechbank._support.errors import InputError
from mechbank.papers.folder import ANSWER_SHEETS, BUNDLES, CLASS_PAPERS, COMPACT_KEYS, KEYS, RECORD, SOLUTIONS
from mechbank.papers.record import read_sitting, write_sitting
from mechbank.printing import documents, run
from mechbank.problems.variant import Answer, Option, RubricPoint
from mechbank.tables.roster import Student
from mechbank.tables.writing import write_csv
from tests.papers.banks import add_item, students, write_roster
from tests.papers.folders import files_in, paper_files, rows_of

ITEMS = "--items", "1A04"


def pages_of(path):
    with pypdfium2.PdfDocument(path.read_bytes()) as pdf:
        return [page.get_textpage().get_text_range() for page in pdf]


def text_of(path):
    return "\n".join(pages_of(path))


def names_in(path):
    text = text_of(path)
    return [one.name for one in students(20) if one.name in text]


def solutions_in(folder):
    return sorted(path.stem for path in (folder / SOLUTIONS).iterdir())


@pytest.fixture
def codes(make, roster, out):
    assert make(*ITEMS, "--roster", roster, pdf=True).code == 0
    return [paper.code for paper in read_sitting(out).papers]


def test_a_roster_gets_every_file_and_the_first_papers_solutions(codes, out):
    assert set(files_in(out)) == {
        *(f"students/{name}.pdf" for name in (*codes, "all", "answer-sheets")),
        *(f"examiner/{name}" for name in ("issued.json", "keys.csv", "key.pdf", f"solutions/{codes[0]}.pdf")),
        *("answers.csv", "answers.xlsx"),
    }
    assert [names_in(path) for path in paper_files(out)] == [[one.name] for one in students(3)]


def test_dealt_versions_carry_each_name_and_have_each_versions_solutions(make, roster, out):
    make(*ITEMS, "--roster", roster, "--versions", 2, pdf=True)
    assert solutions_in(out) == ["version-1", "version-2"]
    assert [names_in(path) for path in paper_files(out)] == [[one.name] for one in students(3)]


def test_a_lost_paper_is_printed_again_as_issued_after_the_bank_has_changed(mechbank, codes, small_bank, out):
    before = files_in(out)
    item = add_item(small_bank, "1A04")
    item.write_text(item.read_text().replace("to: 97", "to: 970").replace("A rod", "A bar"))
    paper_files(out)[1].write_bytes(b"spoilt")
    paper_files(out)[2].unlink()
    printed = mechbank("print", out, "4202", "--bank", small_bank, "--jobs", 1)
    assert f"004202: paper {codes[1]} is {paper_files(out)[1]}, with page 2 of" in printed.out
    assert "Student 002" in pages_of(out / ANSWER_SHEETS)[1]
    assert files_in(out) == before


def test_a_late_student_joins_the_class_files_and_no_other_paper_changes(mechbank, codes, small_bank, out):
    mechbank("print", out, "--bundles", 2)
    before = [path.read_bytes() for path in paper_files(out)]
    sheets = pages_of(out / ANSWER_SHEETS)
    shutil.rmtree(small_bank)
    added = mechbank("add", out, "--id", "a-much-longer-id", "--name", "Student 004")
    assert "page 4 of answer-sheets.pdf" in added.out
    assert [path.read_bytes() for path in paper_files(out)[:3]] == before
    assert pages_of(out / ANSWER_SHEETS)[:3] == sheets
    for path in (CLASS_PAPERS, ANSWER_SHEETS, COMPACT_KEYS):
        assert len(names_in(out / path)) == 4
    assert "bundles lacked the new papers" in added.err
    assert not files_in(out / BUNDLES)


def test_solutions_are_printed_for_one_student_or_for_all(mechbank, codes, out):
    one = mechbank("print", out, codes[2].lower(), "--solutions")
    assert one.out == f"{out / SOLUTIONS / codes[2]}.pdf\n"
    assert solutions_in(out) == sorted([codes[0], codes[2]])
    mechbank("print", out, "--solutions")
    assert solutions_in(out) == sorted(codes)
    assert "neither a student's id nor a paper's code" in mechbank("print", out, "004299").err


def test_bundles_split_the_class_and_replace_earlier_ones(mechbank, codes, out):
    mechbank("print", out, "--bundles", 1)
    listed = mechbank("print", out, "--bundles", 2).out.splitlines()
    bundles = sorted((out / BUNDLES).iterdir())
    assert listed == list(map(str, bundles))
    assert list(map(names_in, bundles)) == [["Student 001", "Student 002"], ["Student 003"]]


def test_print_adds_the_pdfs_to_a_sitting_made_without(mechbank, make, roster, codes, out):
    bare = out.with_name("bare")
    make(*ITEMS, "--roster", roster, "--seed", read_sitting(out).seed, "--out", bare)
    assert mechbank("print", bare).code == 0
    assert files_in(bare) == files_in(out)


def test_one_paper_that_fails_does_not_lose_the_rest(make, roster, out, monkeypatch):
    print_job = documents.print_job

    def fail_one(job):
        if job.sitting.papers[0].student == "004202":
            raise RuntimeError("no luck")
        return print_job(job)

    with monkeypatch.context() as patch:
        patch.setattr(documents, "print_job", fail_one)
        failed = make(*ITEMS, "--roster", roster, pdf=True)
    assert failed.code == 2
    assert f"{paper_files(out)[1]} could not be printed" in failed.err
    assert [path.exists() for path in (*paper_files(out), out / CLASS_PAPERS)] == [True, False, True, False]
    assert make(*ITEMS, "--roster", roster, pdf=True).code == 0
    assert len(names_in(out / CLASS_PAPERS)) == 3


def test_without_pango_nothing_is_issued_unless_no_pdf_is_wanted(make, out, monkeypatch):
    def refuse():
        raise InputError("printing needs the Pango library")

    monkeypatch.setattr(run, "require_pango", refuse)
    assert (make(*ITEMS, pdf=True).code, out.exists()) == (2, False)
    assert make(*ITEMS).code == 0


def test_a_character_that_no_font_has_is_reported_and_others_are_not(make, roster, out):
    people = [Student("1", "Student \u5b66"), Student("2", "Student Ɔɛ é छात्र")]
    made = make(*ITEMS, "--roster", write_roster(roster, people), pdf=True)
    assert made.code == 0
    assert set(re.findall(r"U\+\w+", made.err)) == {"U+5B66"}
    assert "of student 1." in made.err
    assert "Ɔɛ é" in text_of(paper_files(out)[1])


def test_paths_and_markup_in_a_roster_stay_text_inside_the_folder(mechbank, make, roster, out, tmp_path):
    ids = ["../../outside", str(tmp_path / "absolute"), "..\\outside", "all", "CON", "=1+1"]
    write_csv(roster, [("id", "name"), *((one, "<b>../{{ 7*7 }}</b>") for one in ids)])
    before = set(files_in(tmp_path))
    assert make(*ITEMS, "--roster", roster, pdf=True).code == 0
    assert mechbank("print", out, ids[0], "--solutions").code == 0
    codes = [paper.code for paper in read_sitting(out).papers]
    assert all(name.startswith("out/") for name in set(files_in(tmp_path)) - before)
    assert {path.stem for path in out.rglob("*.pdf")} == {*codes, "all", "answer-sheets", "key"}
    assert "<b>../{{ 7*7 }}</b>" in text_of(paper_files(out)[0])
    assert rows_of(out / KEYS)[-1]["student"] == "'=1+1"


@pytest.fixture
def command(small_bank, out, tmp_path):
    """With no seed, so that only the folder can lead a second run to the same papers."""
    roster = write_roster(tmp_path / "class.csv", students(4))
    return ["make", *ITEMS, "--roster", roster, "--bank", small_bank, "--out", out, "--jobs", "1"]


def assert_whole_then_finished(mechbank, command, out):
    left = {name: content for name, content in files_in(out).items() if "/." not in name}
    assert RECORD.as_posix() in left
    assert CLASS_PAPERS.as_posix() not in left
    assert mechbank(*command).code == 0
    whole = out.with_name("whole")
    mechbank(*command, "--seed", read_sitting(out).seed, "--out", whole)
    assert files_in(out) == files_in(whole)
    assert left.items() <= files_in(whole).items()


def test_a_killed_process_is_finished_by_the_same_command(mechbank, command, out):
    # The process stalls with its third paper written but not yet in place, so the kill cannot miss.
    script = """
import os, sys, time
from mechbank.cli.app import main
from pathlib import Path
sync = os.fsync
os.fsync = lambda file: time.sleep(600) if len(list(Path(sys.argv[1]).glob("*.pdf"))) == 2 else sync(file)
main(sys.argv[2:])
"""
    papers, deadline = out / "students", time.monotonic() + 300
    with subprocess.Popen([sys.executable, "-c", script, papers, *command]) as process:
        while len(list(papers.glob("*"))) < 3 and process.poll() is None and time.monotonic() < deadline:
            time.sleep(0.05)
        process.kill()
    assert len(list(papers.glob(".*.partial"))) == 1
    assert_whole_then_finished(mechbank, command, out)


@pytest.mark.skipif(not hasattr(signal, "SIGXFSZ"), reason="needs the system's limit on a file's size")
def test_a_write_that_the_system_cuts_off_leaves_no_half_file(mechbank, command, out):
    # The room runs out at the largest files: those that cover the class.
    script = """
import resource, sys
from mechbank.cli.app import main
from mechbank.printing import run
def cramped(*arguments, bind=run.bind, **options):
    resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000))
    bind(*arguments, **options)
run.bind = cramped
main(sys.argv[1:])
"""
    stopped = subprocess.run([sys.executable, "-B", "-c", script, *command], capture_output=True, text=True)
    assert stopped.returncode == 2
    for name in (CLASS_PAPERS, ANSWER_SHEETS):
        assert f"{name}: could not be written" in stopped.stderr
    assert "Traceback" not in stopped.stderr
    assert_whole_then_finished(mechbank, command, out)


def with_other_keys(value):
    """The same questions and options, with every key changed."""
    if isinstance(value, Answer):
        return replace(value, value=7 * value.value, also=(1.0,), slips=())
    if isinstance(value, Option):
        return replace(value, correct=value.text == "the watt", mistakes=())
    if isinstance(value, RubricPoint):
        return replace(value, text="Another point")
    if isinstance(value, tuple):
        return tuple(map(with_other_keys, value))
    if isinstance(value, dict):
        return {name: with_other_keys(one) for name, one in value.items()}
    if is_dataclass(value):
        return replace(
            value, **{one.name: with_other_keys(getattr(value, one.name)) for one in fields(value)}
        )
    return value


def test_not_one_byte_for_the_students_depends_on_a_key_or_the_seed(mechbank, make, out):
    make("--items", "1A04,1B05,4C01", pdf=True)
    other = out.with_name("other")
    write_sitting(other, replace(with_other_keys(read_sitting(out)), seed="another"))
    assert mechbank("print", other).code == 0
    assert text_of(other / COMPACT_KEYS) != text_of(out / COMPACT_KEYS)
    assert files_in(other / "students") == files_in(out / "students")
