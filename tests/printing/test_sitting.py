"""What the printed papers, keys and solutions say."""

import re
import shutil
from dataclasses import replace

import numpy as np
import pikepdf
import pytest

from mechbank._support.units import quantity_text
from mechbank.papers.folder import CLASS_PAPERS, COMPACT_KEYS, SOLUTIONS, STUDENTS, paper_file
from mechbank.printing.run import missing_files, print_sitting
from mechbank.tables.roster import Student
from tests.papers.banks import one_section, sit, students
from tests.printing.pdfs import pages_of, pixels_of, text_of


def printed(folder, sitting, **options):
    outcome = print_sitting(folder, sitting, **options)
    assert outcome.failures == []
    return folder


def setting(bank, *items, **options):
    return sit(bank, one_section(*(f"{{item: {item}}}" for item in items)), **options)


def spaced(text):
    return " ".join(text.split())


@pytest.fixture(scope="module")
def final(bank):
    return sit(bank, "final", seed="seed-of-the-final", students=students(2))


@pytest.fixture(scope="module")
def folder(final, tmp_path_factory):
    return printed(tmp_path_factory.mktemp("final"), final)


def test_a_paper_has_its_heading_student_marks_and_page_numbers(final, folder):
    paper = final.papers[1]
    pages = pages_of(folder / paper_file(paper.code))
    for wanted in ("ME 356", "Final examination", "3 hours", "70 marks", paper.student, "Answer all 30"):
        assert wanted in pages[0]
    for number, page in enumerate(pages, 1):
        assert page.endswith(f"Paper {paper.code} {paper.name} Page {number} of {len(pages)}")
    assert "B1 Compulsory (20 marks) (a) Derive the stress in a rod. [7 marks]" in " ".join(pages)


def test_options_are_printed_in_the_records_order_and_no_question_is_split(final, folder):
    paper = final.papers[0]
    pages = pages_of(folder / paper_file(paper.code))
    objective, essays = final.versions[paper.version].sections
    for question in objective.questions:
        variant = question.items[0].variant
        options = " ".join(f"({'ABCD'[at]}) {one.text}" for at, one in enumerate(variant.options))
        assert any(spaced(f"{question.label} {variant.text} {options}") in page for page in pages)
    for question in essays.questions:
        assert any(
            re.search(rf"{question.label} (Compulsory )?\(20 marks\).*?\(e\) Find", one) for one in pages
        )


def test_the_key_gives_every_papers_letters_and_numbers(final, folder):
    blocks = text_of(folder / COMPACT_KEYS).split("Paper ")[1:]
    for paper, block in zip(final.papers, blocks, strict=True):
        assert block.startswith(f"{paper.code} {paper.student} {paper.name}")
        for _, item, part in final.versions[paper.version].parts():
            if part.kind == "choice":
                assert f"{part.label} {item.variant.key_letter} " in block
            elif part.kind == "number":
                answer = item.variant.answer(part.answer)
                assert spaced(f"{part.label} {quantity_text(answer.value, answer.unit)}") in block


def test_solutions_have_the_working_the_rubric_and_the_mistakes(final, folder):
    paper = final.papers[0]
    text = text_of(folder / SOLUTIONS / f"{paper.code}.pdf")
    version = final.versions[paper.version]
    letters = [item.variant.key_letter for _, item, part in version.parts() if part.kind == "choice"]
    assert re.findall(r"Answer: \((.)\)", text) == letters
    for wanted in ("A = πd²/4", "Marking scheme [7 marks]", "Cuts the rod 3", "radius taken for diameter"):
        assert wanted in text


def test_nothing_that_students_get_depends_on_the_key(final, folder, tmp_path):
    """With every key changed and every question kept, their files are the same to the byte."""

    def rekeyed(item):
        variant = item.variant
        options = [replace(one, correct=not one.correct, mistakes=("x",)) for one in variant.options]
        answers = [replace(one, value=one.value * 3, slips=(), also=(1.0,)) for one in variant.answers]
        return replace(item, variant=replace(variant, options=tuple(options), answers=tuple(answers)))

    def changed(section):
        questions = (replace(one, items=tuple(map(rekeyed, one.items))) for one in section.questions)
        return replace(section, questions=tuple(questions))

    versions = {
        name: replace(one, sections=tuple(map(changed, one.sections))) for name, one in final.versions.items()
    }
    printed(tmp_path, replace(final, versions=versions, seed="another"))
    assert (tmp_path / COMPACT_KEYS).read_bytes() != (folder / COMPACT_KEYS).read_bytes()
    files = list((folder / STUDENTS).iterdir())
    assert len(files) == 3
    for path in files:
        assert path.read_bytes() == (tmp_path / STUDENTS / path.name).read_bytes()


def test_a_paper_does_not_name_its_items_or_carry_anything_unseen(final, folder):
    for path in (folder / STUDENTS).iterdir():
        text = text_of(path)
        assert not any(word in text for word in (*final.templates, "Cuts the rod", "force over area"))
        with pikepdf.open(path) as pdf:
            assert set(pdf.docinfo.keys()) <= {"/Title", "/Producer"}
            assert pdf.docinfo.Title == "ME 356 Final examination"
            assert set(pdf.Root.keys()) <= {"/Type", "/Pages", "/Lang", "/ViewerPreferences"}


def test_the_class_file_looks_as_the_papers_do_and_starts_each_on_a_fresh_sheet(small_bank, tmp_path):
    names = ["Student Ɔɛ é", "विद्यार्थी", "Student 003"]
    people = [Student(str(number), name) for number, name in enumerate(names)]
    sitting = setting(small_bank, "1B50", "2A50", students=people, versions=2)
    folder = printed(tmp_path, sitting)
    bound = pixels_of(folder / CLASS_PAPERS)
    assert len(bound) == 6
    for paper, front, back in zip(sitting.papers, bound[::2], bound[1::2], strict=True):
        [alone] = pixels_of(folder / paper_file(paper.code))
        assert np.array_equal(alone, front)
        assert back.min() == 255
        assert f"Name: {paper.name}" in text_of(folder / paper_file(paper.code))
    with pikepdf.open(folder / CLASS_PAPERS) as pdf:
        fonts = [
            str(one.FontName)
            for one in pdf.objects
            if isinstance(one, pikepdf.Dictionary) and "/FontFile2" in one
        ]
    assert len(fonts) == len({name.partition("+")[2] for name in fonts}) == 6


def test_a_further_copy_adds_little_to_the_class_file_and_is_not_laid_out(bank, tmp_path, monkeypatch):
    from mechbank.printing.press import Press

    pages, lay_out = [], Press.plate
    monkeypatch.setattr(
        Press, "plate", lambda self, page, **more: pages.append(page) or lay_out(self, page, **more)
    )
    sitting = sit(bank, "quiz", students=students(40), versions=1)
    folder = printed(tmp_path, sitting)
    assert pages.count("paper.html") == 1
    one = (folder / paper_file(sitting.papers[0].code)).stat().st_size
    assert (folder / CLASS_PAPERS).stat().st_size < one + 40 * 3000
    assert all(
        f"{paper.code} {paper.student}" in text_of(folder / COMPACT_KEYS) for paper in sitting.papers[-2:]
    )


def test_a_copy_is_the_same_whichever_copies_were_stamped_before_it(small_bank, tmp_path):
    people = [Student("1", "Student Ɔ ñ"), Student("2", "Student 002")]
    sitting = setting(small_bank, "1B50", students=people, versions=1)
    lost = printed(tmp_path, sitting) / paper_file(sitting.papers[1].code)
    before = lost.read_bytes()
    lost.unlink()
    assert missing_files(tmp_path, sitting) == [lost]
    printed(tmp_path, sitting)
    assert lost.read_bytes() == before


def test_other_processes_print_the_same_bytes(final, folder, tmp_path, monkeypatch):
    monkeypatch.setattr("mechbank.printing.run.job_count", lambda jobs, layouts, _, **__: layouts)
    printed(tmp_path, final)
    for path in folder.rglob("*.pdf"):
        assert path.read_bytes() == (tmp_path / path.relative_to(folder)).read_bytes()


def test_maths_and_figures_can_be_searched(small_bank, tmp_path):
    sitting = setting(small_bank, "1B50", "2A50")
    text = text_of(printed(tmp_path, sitting) / CLASS_PAPERS)
    assert "A cantilever of length l carries a load (W). Its tip deflects by" in text
    assert len(re.findall(r"\([A-D]\) Wl[²³]/\(\d+EI\)", text)) == 4
    assert text.count("pinned") == 3


def test_a_damaged_paper_is_named_and_not_bound(final, folder, tmp_path):
    copy = shutil.copytree(folder, tmp_path / "copy")
    damaged = copy / paper_file(final.papers[1].code)
    damaged.write_bytes(damaged.read_bytes()[:5000])
    (copy / CLASS_PAPERS).unlink()
    [failure] = print_sitting(copy, final).failures
    assert f"{damaged}: is not as mechbank printed it" in failure
    assert not (copy / CLASS_PAPERS).exists()


def test_a_character_that_no_font_has_is_reported_in_a_question_too(small_bank, tmp_path):
    path = small_bank / "deflection" / "formula.yaml"
    path.write_text(path.read_text().replace("A cantilever", "A 梁 柱"), encoding="utf-8")
    [warning] = print_sitting(tmp_path / "out", setting(small_bank, "1B50")).warnings
    assert "U+6881" in warning
    assert "U+67F1" in warning
