"""`mechbank make`, as far as the record and the tables."""

import shutil
from pathlib import Path

import pytest

from mechbank.papers.folder import ANSWERS, KEYS, RECORD
from mechbank.papers.record import read_sitting
from tests.papers.banks import add_item, students, write_roster
from tests.papers.folders import files_in, rows_of


def test_a_roster_gets_a_record_keys_and_answer_files(make, bank, roster, out):
    made = make("final", "--roster", roster, "--bank", bank)
    assert made.code == 0
    assert "3 papers, out of 70 marks" in made.out
    assert set(files_in(out)) == {"examiner/issued.json", "examiner/keys.csv", "answers.csv", "answers.xlsx"}
    keys, answers = rows_of(out / KEYS), rows_of(out / ANSWERS)
    assert ",".join(keys[0]) == "paper,student,question,item,course_unit,type,kind,answer,key,unit,marks"
    assert [row["student"] for row in answers] == ["004201", "004202", "004203"]
    for row in answers:
        asked = [key["question"] for key in keys if (key["student"], key["paper"]) == tuple(row.values())[:2]]
        assert list(row) == ["student", "paper", *asked]
    assert {key["key"] for key in keys if key["kind"] == "choice"} == set("ABCD")


def test_items_are_set_in_order_and_the_key_belongs_to_the_numbers_given(make, out):
    assert make("--items", "2A04, 1B05").code == 0
    area, stress, choice = rows_of(out / KEYS)
    assert [(row["question"], row["item"], row["kind"], row["unit"]) for row in (area, stress, choice)] == [
        ("Q1a", "2A04", "number", "mm**2"),
        ("Q1b", "2A04", "number", "MPa"),
        ("Q2", "1B05", "choice", ""),
    ]
    rod, _, worded = (item.variant for _, item, _ in read_sitting(out).versions["1"].parts())
    load, diameter = rod.given["W"].value, rod.given["d"].value
    assert float(stress["key"]) == pytest.approx(1000 * load / (0.78539816 * diameter**2), rel=1e-5)
    assert worded.options["ABCD".index(choice["key"])].text == "the pascal"


def test_versions_alone_are_unnamed_and_with_a_roster_are_dealt(make, roster, out):
    make("--items", "1A04", "--versions", 2, "--seed", 1)
    unnamed = rows_of(out / KEYS)
    assert {row["student"] for row in unnamed} == {""}
    assert [bool(row["paper"]) for row in rows_of(out / ANSWERS)] == [True, True]
    dealt = make("--items", "1A04", "--versions", 2, "--seed", 1, "--roster", roster, "--force")
    assert "3 papers in 2 versions" in dealt.out
    named = rows_of(out / KEYS)
    assert [row["key"] for row in named] == [row["key"] for row in unnamed + unnamed[:2]]
    assert len({row["paper"] for row in named}) == 3


def test_with_no_out_the_sitting_goes_under_build(mechbank, small_bank, monkeypatch):
    monkeypatch.chdir(small_bank.parent)
    assert mechbank("make", "quiz", "--no-pdf").code == 0
    assert read_sitting(Path("build/quiz")).heading.paper_title == "Quiz"


def test_a_seed_repeats_a_sitting_and_no_seed_never_does(make, roster, out):
    make("quiz", "--roster", roster)
    first, seed = files_in(out), read_sitting(out).seed
    shutil.rmtree(out)
    make("quiz", "--roster", roster)
    assert files_in(out)["examiner/keys.csv"] != first["examiner/keys.csv"]
    shutil.rmtree(out)
    make("quiz", "--roster", roster, "--seed", seed)
    assert files_in(out) == first


def test_the_same_command_again_changes_nothing_not_even_typed_answers(make, roster, out):
    make("quiz", "--roster", roster)
    (out / ANSWERS).write_text("student,Q1b\n004201,12 mm\n")
    before = files_in(out)
    again = make("quiz", "--roster", roster)
    assert (again.code, files_in(out)) == (0, before)
    assert "papers are unchanged" in again.err


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["final"], "another blueprint"),
        (["quiz", "--seed", 2], "another seed"),
        (["quiz", "--versions", 2], "another number of versions"),
    ],
)
def test_an_issued_sitting_is_not_overwritten(make, roster, out, arguments, said):
    make("quiz", "--roster", roster, "--seed", 1)
    before = files_in(out)
    refused = make(*arguments, "--roster", roster)
    assert (refused.code, files_in(out)) == (2, before)
    assert said in refused.err
    assert "--force" in refused.err


def test_a_longer_roster_is_pointed_to_add(make, roster):
    make("quiz", "--roster", roster)
    refused = make("quiz", "--roster", write_roster(roster, students(4)))
    assert refused.code == 2
    assert "mechbank add" in refused.err


def test_old_papers_are_not_passed_off_as_those_of_an_edited_item(make, small_bank, out):
    make("--items", "1A04")
    before = files_in(out)
    add_item(small_bank, "1A04", "note: Edited.\n")
    refused = make("--items", "1A04")
    assert (refused.code, files_in(out)) == (2, before)
    assert "1A04 changed" in refused.err


def test_force_sets_each_old_sitting_aside_with_its_answers_and_results(make, roster, out):
    make("quiz", "--roster", roster)
    (out / "results").mkdir()
    (out / "results" / "marks.csv").write_text("student,total\n004201,20\n")
    first = files_in(out)
    (out / "notes.txt").write_text("The lecturer's own")
    forced = make("quiz", "--roster", roster, "--force")
    assert str(out / "replaced" / "1") in forced.err
    second = read_sitting(out)
    make("quiz", "--roster", roster, "--force")
    assert files_in(out / "replaced" / "1") == first
    assert read_sitting(out / "replaced" / "2") == second
    assert len({read_sitting(out / place).seed for place in ("", "replaced/1", "replaced/2")}) == 3
    assert (out / "notes.txt").exists()
    assert not (out / "results").exists()


def test_force_moves_nothing_if_the_new_sitting_cannot_be_set(make, out):
    make("quiz")
    before = files_in(out)
    assert (make("--items", "9Z99", "--force").code, files_in(out)) == (2, before)


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (Path.unlink, "Put the record back"),
        (lambda path: path.write_bytes(path.read_bytes()[:500]), "is damaged"),
        (lambda path: path.write_text('{"format": 2}'), "Upgrade mechbank"),
    ],
)
def test_a_lost_damaged_or_newer_record_is_replaced_only_by_force(make, out, damage, said):
    make("quiz")
    damage(out / RECORD)
    before = files_in(out)
    refused = make("quiz")
    assert (refused.code, files_in(out)) == (2, before)
    assert said in refused.err
    assert make("quiz", "--force").code == 0
    assert files_in(out / "replaced" / "1") == before


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        ([], "a blueprint or --items"),
        (["quiz", "--items", "1A04"], "not both"),
        (["finall"], "Did you mean 'final'"),
        (["--items", "1A04,1A4"], "'1A4' is not an item"),
        (["--items", ","], "--items: takes from 1"),
        (["quiz", "--seed", " "], "--seed: is empty"),
        (["quiz", "--roster", "nowhere.csv"], "nowhere.csv"),
        (["quiz", "--versions", 0], "--versions"),
        (["quiz", "--versions", 5001], "limit of 5000"),
    ],
)
def test_bad_input_is_refused_and_leaves_no_folder(make, out, arguments, said):
    refused = make(*arguments)
    assert (refused.code, refused.out, out.exists()) == (2, "", False)
    assert said in refused.err


def test_a_file_is_not_taken_for_the_folder(make, out):
    out.write_text("Kept")
    assert "is a file, not a folder" in make("quiz").err
    assert out.read_text() == "Kept"


def test_naming_twins_sets_both_with_a_warning(make, out):
    assert "1B01 and 1B02 are twins" in make("--items", "1B01,1B02").err
    assert [row["item"] for row in rows_of(out / KEYS)] == ["1B01", "1B02"]
