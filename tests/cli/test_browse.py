import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from tests.problems.samples import FORMULA, STRUT, bank_of


def objects(outcome):
    assert outcome.code == 0, outcome.err
    return [json.loads(line) for line in outcome.out.splitlines()]


def test_list_filters_by_topic_and_type(mechbank):
    listed = objects(mechbank("list", "--topic", "columns", "--type", "A", "--json"))
    assert {(one["topic"], one["type"]) for one in listed} == {("columns", "A")}
    assert any(one["id"] == "2A03" and "Euler" in one["title"] for one in listed)


def test_show_gives_the_documented_json(mechbank):
    (shown,) = objects(mechbank("show", "2A03", "--example", "--choice", "--json"))
    assert shown["given"]["D"] == {"value": 150, "unit": "mm"}
    assert shown["given"]["fos"] == {"value": 5, "unit": ""}
    assert shown["given"]["ends"] == {"value": "fixed-pinned"}
    assert shown["answers"]["P_euler"] == {
        "value": pytest.approx(373.953, abs=1e-3),
        "unit": "kN",
        "also": [],
    }
    (key,) = (option for option in shown["options"] if option["correct"])
    assert key["text"] == {"P_euler": "374 kN", "P_safe": "74.8 kN"}[shown["asks"]]


def test_show_repeats_with_a_seed_and_takes_settings(mechbank, tmp_path):
    arguments = ("show", "X1", "X2", "--bank", bank_of(tmp_path, STRUT, FORMULA), "--count", 3, "--json")
    first = objects(mechbank(*arguments, "--seed", "7"))
    assert [one["id"] for one in first] == ["X1"] * 3 + ["X2"] * 3
    assert (
        first == objects(mechbank(*arguments, "--seed", "7")) != objects(mechbank(*arguments, "--seed", "8"))
    )
    assert "options" not in first[0] and first[3]["options"][0]["value"] is None
    (fixed,) = objects(mechbank("show", "X1", "--bank", tmp_path, "--set", "d=500", "--json"))
    assert fixed["given"]["d"]["value"] == 500 and "500 mm" in fixed["text"]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["show", "2A3"], "Did you mean"),
        (["show", "2A03", "--set", "Q=1"], "has no given 'Q'"),
        (["show", "2A03", "--set", "D"], "D=150"),
        (["show", "2A03", "--set", "D=nan"], "not a number"),
        (["show", "2A03", "--set", "ends=loose"], "Use one of"),
        (["show", "2A03", "--example", "--set", "l=0"], "divides by zero"),
        (["list", "--topic", "column"], "Did you mean 'columns'"),
        (["list", "--bank", "nowhere"], "is not a folder"),
    ],
)
def test_bad_input_exits_2_with_the_mend(mechbank, arguments, words):
    outcome = mechbank(*arguments)
    assert (outcome.code, outcome.out) == (2, "")
    assert words in outcome.err


def test_help_and_list_load_nothing_heavy():
    program = (
        "import sys, contextlib\nfrom mechbank.cli.app import main\n"
        "for words in (['--help'], ['list']):\n  with contextlib.suppress(SystemExit): main(words)\n"
        "heavy = {'numpy', 'pint', 'pydantic', 'weasyprint', 'pikepdf', 'cv2'}\n"
        "sys.exit(' '.join(heavy & set(sys.modules)) or 0)"
    )
    run = subprocess.run([sys.executable, "-c", program], capture_output=True, timeout=120)
    assert (run.returncode, run.stderr) == (0, b"")


def test_the_templates_in_the_guide_pass_check(mechbank, tmp_path):
    guide = (Path(__file__).parents[2] / "docs" / "templates.md").read_text(encoding="utf-8")
    *strut, worded, formula, _ = re.findall(r"```yaml\n(.*?)```", guide, re.DOTALL)
    others = [f"id: B{index}\ntitle: T\ntype: B\n{body}" for index, body in enumerate((worded, formula))]
    bank = bank_of(tmp_path, "".join(strut), *others)
    outcome = mechbank("check", "--bank", bank, "--variants", 20, "--strict")
    assert outcome.code == 0, outcome.out
    assert mechbank("check", "MY01", "--bank", bank, "--variants", 10, "--strict").code == 0


def test_givens_that_break_a_requirement_are_solved_with_a_warning(mechbank):
    outcome = mechbank("show", "2A03", "--example", "--set", "D=50", "--json")
    assert outcome.code == 0 and "do not meet" in outcome.err
    assert json.loads(outcome.out)["given"]["D"]["value"] == 50
