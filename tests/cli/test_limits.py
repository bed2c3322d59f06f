"""Input past a stated limit, given to a real process whose memory and time are capped."""

import os
import subprocess
import sys
import zipfile

import pytest

from tests.problems.samples import STRUT, bank_of

resource = pytest.importorskip("resource")
pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces a cap on memory")

MEMORY = 1_000_000_000
ALIASES = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}x]\n" for n in range(1, 15))
LOOPS = "{% for a in range(99999) %}{% for b in range(99999) %}x{% endfor %}{% endfor %}"
TEMPLATES = {
    "size": STRUT + "#" * 30_000_000,
    "nesting": STRUT + "note: " + "[" * 50_000,
    "aliases": STRUT + ALIASES,
    "expression size": STRUT.replace("is: P_E / fos", "is: P_E" + " + P_E" * 20_000),
    "expression depth": STRUT.replace("is: P_E / fos", f"is: {'(-' * 300}P_E{')' * 300}"),
    "powers": STRUT.replace("is: P_E / fos", "is: P_E * 9**9**9**9"),
    "range": STRUT.replace("step: 5,", "step: 0.000000001,"),
    "loops": STRUT.replace("A strut {{ l }}", f"A strut {LOOPS}"),
    "repeated text": STRUT.replace("A strut {{ l }}", "A strut {{ 'x' * 9999999999 }}"),
}


def capped(*arguments):
    return subprocess.run(
        [sys.executable, "-m", "mechbank", *map(str, arguments)],
        capture_output=True,
        text=True,
        timeout=120,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY)),
        # Otherwise the address space that NumPy reserves grows with the number of cores.
        env={**os.environ, "OPENBLAS_NUM_THREADS": "1", "MALLOC_ARENA_MAX": "2"},
    )


def assert_refused(run, name):
    assert run.returncode == 2, run.stderr[-2000:]
    assert name in run.stderr and "Traceback" not in run.stderr and len(run.stderr) < 1500


@pytest.mark.parametrize("limit", TEMPLATES)
def test_a_template(tmp_path, limit):
    assert_refused(capped("show", "X1", "--bank", bank_of(tmp_path, TEMPLATES[limit])), "item0.yaml")


def test_a_blueprint(tmp_path):
    (plan := tmp_path / "plan.yaml").write_text(ALIASES)
    assert_refused(capped("make", plan, "--no-pdf", "--out", tmp_path / "out"), "plan.yaml")


def test_a_roster_of_too_many_rows(tmp_path):
    (roster := tmp_path / "roster.csv").write_text("id,name\n" + "1,a\n" * 4_000_000)
    assert_refused(
        capped("make", "quiz", "--roster", roster, "--no-pdf", "--out", tmp_path / "o"), "roster.csv"
    )


@pytest.fixture
def sitting(mechbank, tmp_path):
    assert mechbank("make", "--items", "2A03", "--no-pdf", "--out", tmp_path / "sitting").code == 0
    return tmp_path / "sitting"


def test_a_workbook_that_unfolds_to_more_than_the_memory(sitting, tmp_path):
    book = tmp_path / "answers.xlsx"
    with (
        zipfile.ZipFile(sitting / "answers.xlsx") as source,
        zipfile.ZipFile(book, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target,
    ):
        for name in source.namelist():
            with target.open(name, "w") as member:
                member.write(source.read(name))
                for _ in range(110 if name.endswith("sharedStrings.xml") else 0):
                    member.write(b" " * 10_000_000)
    assert_refused(capped("grade", sitting, book), "answers.xlsx")


def test_a_typed_answer_that_would_take_for_ever_costs_only_a_review(sitting):
    header, row = (sitting / "answers.csv").read_text().splitlines()
    paper = row.split(",")[1]
    (sitting / "answers.csv").write_text(f"{header}\n001,{paper},9^9^9^9,{'(' * 30_000}\n")
    assert capped("grade", sitting, sitting / "answers.csv").returncode == 0
    assert (sitting / "results" / "details.csv").read_text(encoding="utf-8-sig").count(",review,") == 2
