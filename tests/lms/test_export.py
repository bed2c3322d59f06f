"""The command: its folder, its refusals, and what it says that a system cannot do."""

import shutil

import pytest

from mechbank.lms import exporting
from tests.lms.banks import rows_of
from tests.papers.banks import one_section


@pytest.fixture
def again(mechbank, lms_bank):
    def run(out, *options, system="moodle", items="1A01"):
        usual = "--variants", 3, "--out", out, "--bank", lms_bank
        return mechbank("export", system, "--items", items, *usual, *options)

    return run


def contents(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("[!.]*") if path.is_file()}


@pytest.mark.parametrize("system", ["moodle", "canvas"])
def test_a_seed_gives_the_same_files(export, system):
    first, second, other = (export(system, "1A01,1C01", seed=seed)[0] for seed in (1, 1, 2))
    assert contents(first) == contents(second) != contents(other)
    written = {"moodle": "moodle.xml", "canvas": "canvas.zip"}[system]
    assert {path.as_posix() for path in contents(first)} == {
        written,
        "examiner/issued.json",
        "examiner/keys.csv",
    }


def test_several_processes_write_the_same(export, monkeypatch):
    alone, _ = export("moodle", "1A01,1B01")
    monkeypatch.setattr(exporting, "_VARIANTS_WORTH_A_PROCESS", 1)
    assert contents(export("moodle", "1A01,1B01", "--jobs", 2)[0]) == contents(alone)


def test_an_export_is_never_written_over(export, again, mechbank, lms_bank):
    out, _ = export("moodle", "1A01")
    before = contents(out)
    assert "held this export already" in again(out).err
    refusals = [
        again(out, "--seed", 2),
        again(out, "--variants", 4),
        again(out, items="1A02"),
        again(out, system="canvas"),
        mechbank("make", "--items", "1A01", "--versions", 3, "--out", out, "--bank", lms_bank, "--no-pdf"),
    ]
    assert all(one.code == 2 and "--force" in one.err for one in refusals)
    assert contents(out) == before
    assert again(out, "--force", system="canvas").code == 0
    assert contents(out / "replaced" / "1") == before and not (out / "moodle.xml").exists()


def test_files_without_their_record_are_kept(export, again):
    out, _ = export("moodle", "1A01")
    shutil.rmtree(out / "examiner")
    assert "moodle.xml from another sitting" in again(out).err


def test_a_failed_run_leaves_no_file_and_is_finished_with_the_same_questions(again, tmp_path):
    failed = again(tmp_path, "--max-mb", 0.001)
    assert failed.code == 2 and "--max-mb" in failed.err and not list(tmp_path.glob("*.xml"))
    keys = rows_of(tmp_path / "examiner" / "keys.csv")
    assert again(tmp_path).code == 0
    assert keys[0]["key"] in (tmp_path / "moodle.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ((), "Give one of"),
        (("final", "--all"), "Give one of"),
        (("--items", "9Z99"), "9Z99"),
        (("--all", "--seed", " "), "--seed"),
        (("--all", "--max-mb", "nan"), "--max-mb"),
        (("--all", "--variants", 0), "--variants"),
    ],
)
def test_bad_input_is_refused_and_leaves_nothing(mechbank, lms_bank, tmp_path, arguments, message):
    outcome = mechbank("export", "moodle", *arguments, "--bank", lms_bank, "--out", tmp_path / "out")
    assert outcome.code == 2 and message in outcome.err and not (tmp_path / "out").exists()


@pytest.mark.parametrize("command", [("add", "--id", 1, "--no-pdf"), ("print",), ("scan", "sheet.png")])
def test_commands_for_paper_refuse_an_export(export, mechbank, command):
    outcome = mechbank(command[0], export("moodle", "1B01")[0], *command[1:])
    assert outcome.code == 2 and "export" in outcome.err


@pytest.mark.parametrize(("system", "instead"), [("moodle", "'mechbank grade'"), ("canvas", "Delete")])
def test_what_cannot_be_expressed_is_said(export, system, instead):
    plan = one_section(
        "{unit: 1, type: A, count: 3}",
        section="answer: 2\n    shuffle: true",
        top="draw: paper\nmarking: {missing_unit_penalty: 50%}",
    )
    out, said = export(system, plan, variants=6)
    (choice,) = (line for line in said.splitlines() if "Answer any two" in line)
    assert "30 marks in place of 20" in choice and instead in choice
    assert all(words in said for words in ("cannot shuffle", "'draw: paper'", "missing_unit_penalty"))
    keys = rows_of(out / "examiner" / "keys.csv")
    assert len({(row["question"], row["item"]) for row in keys}) == len(keys) / 6


def test_a_canvas_sitting_marks_a_typed_table_in_the_units_that_were_asked(export, mechbank, tmp_path):
    out, _ = export("canvas", "strain", variants=1)
    (key,) = rows_of(out / "examiner" / "keys.csv")
    (tmp_path / "typed.csv").write_text(f"student,paper,Q1a\n1,{key['paper']},45\n2,{key['paper']},90\n")
    assert mechbank("grade", out, tmp_path / "typed.csv", "--feedback", "--jobs", 1).code == 0
    details = rows_of(out / "results" / "details.csv")
    assert [(row["verdict"], row["mistake"]) for row in details] == [
        ("correct", ""),
        ("wrong", "load doubled"),
    ]


def test_a_canvas_report_is_refused_with_the_reason(export, mechbank, tmp_path):
    (tmp_path / "report.csv").write_text("name,id,section,score\nStudent 001,1,A,3\n")
    outcome = mechbank("grade", export("canvas", "1B01")[0], tmp_path / "report.csv")
    assert outcome.code == 2 and "Canvas marks its own quizzes" in outcome.err
