import json
from pathlib import Path

import pytest

from mechbank._support.errors import InputError
from mechbank.problems.bank import Bank
from mechbank.problems.generate import example_variant
from mechbank.problems.schema import TemplateSpec
from tests.problems.samples import FORMULA, STRUT, WORDED, bank_of, edited, template


@pytest.mark.parametrize(
    ("old", "new", "place", "words"),
    [
        ("type: A", "type: A\nformat: 2", "line 4", "Upgrade"),
        ("question:", "questoin:", "line 12", "Did you mean 'question'"),
        ("title: A strut\n", "", "line 1", "'title' is missing"),
        ("step: 5, ", "", "line 5", "'from', 'to' and 'step'"),
        ("step: 5,", "step: 0,", "line 5", "greater than 0"),
        ("step: 5,", "step: 1e-9,", "line 5", "limit"),
        ("from: 40", "from: 400", "line 5", "Swap"),
        ("unit: mm", "unit: mmm", "line 5", "not a unit"),
        ("250 cm", "250 kN", "line 6", "cannot be converted"),
        ("[2, 3, 4]", "[2, three]", "line 9", "not a number"),
        ("l_e / (d / 4)", "l_e / (D / 4)", "line 11", "Did you mean 'd'"),
        ("l_e / (d / 4) >= 100", "ends != 'fixed-fre'", "line 11", "Did you mean 'fixed-free'"),
        ("{{ fos }}", "{{ FOS }}", "line 12", "Did you mean 'fos'"),
        ("{{ fos }}", "{{ fos }", "line 12", "cannot be read"),
        ("{{ E }}$", "{{ E }}", "line 12", "never closed"),
        ("circle_second_moment", "circle_second_momnet", "line 16", "Did you mean 'circle_second_moment'"),
        ("circle_second_moment(d)", "open('x')", "line 16", "no function 'open'"),
        ("circle_second_moment(d)", "P_E", "line 16", "earlier step"),
        ("circle_second_moment(d)", "d^4", "line 16", "Write **"),
        ("  I: circle", "  l_e: circle", "line 16", "repeated from line 15"),
        ("  I: circle", "  d: circle", "line 16", "defined twice"),
        ("type: A", "type: B", "line 14", "exactly one step"),
        ("type: A", "type: C", "line 3", "'written' and 'rubric'"),
    ],
)
def test_a_broken_template_names_the_file_the_place_and_the_mend(old, new, place, words):
    with pytest.raises(InputError) as raised:
        template(STRUT, old, new)
    assert str(raised.value).startswith(f"sample.yaml, {place}")
    assert words in str(raised.value)
    assert raised.value.mend


@pytest.mark.parametrize(
    "text",
    [
        "{{ d.__class__ }}",
        "{{ d['real'] }}",
        "{{ range(9) }}",
        "{{ 'a' * 999999999 }}",
        "{{ 9 ** 9 ** 9 }}",
        "{% for a in [1] %}{% endfor %}",
        "{% include 'other.yaml' %}",
        "{% set a = 1 %}",
        "{{ d | attr('real') }}",
        "{{ self }}",
        "{% if d %}" * 300 + "{% endif %}" * 300,
    ],
)
def test_text_can_only_print_and_choose(text):
    with pytest.raises(InputError, match=r"sample\.yaml"):
        template(STRUT, "A strut {{ l }}", "A " + text)


def test_a_value_prints_as_text_or_as_tex_by_where_it_stands():
    text = example_variant(
        template(STRUT, "a factor of {{ fos }}", "{{ E }}, {{ fos | percent }}, \\$5")
    ).text
    assert text == (
        "A strut 2.5\u00a0m long, of 60\u00a0mm diameter, is fixed at one end and pinned at the other. "
        "Take $E = 200\\,\\text{GPa}$ and 200\u00a0GPa, 300%, \\$5."
    )


def test_a_pattern_must_use_its_slots():
    with pytest.raises(InputError, match="slots"):
        template(FORMULA, "<power>", "2")


def test_the_shipped_schema_is_current():
    shipped = Path(__file__).parents[2] / "docs" / "template.schema.json"
    assert json.loads(shipped.read_text()) == TemplateSpec.model_json_schema()


def test_two_files_with_one_id_are_refused(tmp_path):
    bank = Bank(bank_of(tmp_path, STRUT, edited(WORDED, "X3", "X1")))
    for look in (bank.entries, lambda: bank.template("X1")):
        with pytest.raises(InputError, match=r"item1\.yaml.*item0\.yaml"):
            look()


def test_a_link_out_of_the_bank_is_not_read(tmp_path):
    bank = bank_of(tmp_path / "bank", STRUT)
    (tmp_path / "private.yaml").write_text(WORDED)
    (bank / "columns" / "link.yaml").symlink_to(tmp_path / "private.yaml")
    with pytest.raises(InputError, match="outside the bank"):
        Bank(bank).entries()
