import re
from pathlib import Path

import pytest

from mechbank._support.errors import InputError
from mechbank.papers.blueprint import blueprint_of_items, load_blueprint
from mechbank.papers.course import load_course, parse_course
from mechbank.papers.sitting import MarkingRules
from mechbank.problems.bank import Bank
from tests.papers.banks import add_item, items_of, one_section, only, sit

A = "{unit: 1, type: A}"


@pytest.mark.parametrize(
    ("blueprint", "line", "said"),
    [
        (one_section("{unit: 7, type: A}"), 4, "'7' is not a unit"),
        (one_section("{topic: colums, type: A}"), 4, "Did you mean 'columns'"),
        (one_section(A, "{item: 9Z99}"), 5, "'9Z99' is not an item"),
        (one_section(A, top="exclude: [9Z99]"), 6, "'9Z99' is not an item"),
        (one_section("{item: 1A01}", "{item: 1A01}"), 5, "set twice"),
        (one_section("{item: 1A01}", top="exclude: 1A01"), 4, "both set and excluded"),
        (one_section("{item: 1A01, count: 2}"), 4, "no 'type' or 'count'"),
        (one_section("{unit: 1}"), 4, "no 'type'"),
        (one_section("{unit: 1, type: D}"), 4, "'A', 'B' or 'C'"),
        (one_section("{unit: 1, topic: columns, type: A}"), 4, "Keep one"),
        (one_section("{unit: 1, type: A, cuont: 2}"), 4, "Did you mean 'count'"),
        (one_section("{unit: 1, type: A, count: 0}"), 4, "greater than or equal to 1"),
        (one_section("{unit: 1, type: A, count: 400}", "{type: B, count: 400}"), 5, "limit of 500"),
        (one_section("{covers: [1, 1], type: [C, A]}"), 4, "one different unit for each type"),
        (one_section("{unit: 1, type: [A, A, A, A, A]}"), 4, "limit is 4"),
        (one_section("{unit: 1, type: [C, B]}"), 4, "cannot join several"),
        (one_section("{unit: 1, type: C, form: objective}"), 4, "cannot be objective"),
        (one_section("{unit: 1, type: B}", section="form: essay"), 4, "cannot be an essay"),
        (one_section("{unit: 1, type: A, marks: 0}"), 4, "over 0"),
        (one_section("{unit: 1, type: A, marks: 1.1}"), 4, "steps of a quarter"),
        (one_section("{unit: 1, type: A, marks: [1, 2]}"), 4, "one number for each item"),
        (one_section(A, section="answer: 2"), 5, "the section has 1"),
        (one_section(A, "{type: C, compulsory: true}", section="answer: 1"), 6, "no other could count"),
        (one_section(A, "{type: C, marks: 12}", section="answer: 1"), 5, "equal marks"),
        (one_section(A, top="marking: {tolerance: 2}"), 6, "as 2% or as 0.02"),
        (one_section(A, top="marking: {tolerance: 1}"), 6, "at most 25%"),
        (one_section(A, top="marking: {follow_through: half}"), 6, "not allowed"),
        (one_section(A, top="format: 2\nnew_setting: 1"), 6, "format 2, which is newer"),
    ],
)
def test_a_senseless_blueprint_is_refused_with_its_file_line_and_mend(bank, blueprint, line, said):
    with pytest.raises(InputError) as refusal:
        sit(bank, blueprint)
    assert str(refusal.value).startswith(f"plan.yaml, line {line} ")
    assert said in str(refusal.value)
    assert refusal.value.mend


def test_a_name_is_sought_in_the_bank_then_among_ours_then_as_a_path(own_bank, tmp_path):
    (own_bank / "blueprints").mkdir()
    for path in (own_bank / "blueprints/quiz.yaml", tmp_path / "resit.yml"):
        path.write_text(one_section(A))
    bank = Bank(own_bank)
    assert load_blueprint("quiz", bank).settings.title == "Test"
    assert load_blueprint("final", bank).settings.title == "Final examination"
    assert load_blueprint(str(tmp_path / "resit.yml"), bank).name == "resit"
    with pytest.raises(InputError, match="Did you mean 'final'"):
        load_blueprint("finl", bank)


@pytest.mark.parametrize("item", ["007", "1e5", "true", "a: b", '"'])
def test_an_id_on_the_command_line_stays_text(item):
    assert blueprint_of_items([item]).settings.sections[0].questions[0].item == (item,)


def test_a_blueprints_rules_lie_over_the_courses(own_bank):
    (own_bank / "course.yaml").write_text(
        "title: T\nmarking: {tolerance: 1.1%, decimal_mark: comma, follow_through: 0.5}"
    )
    rules = sit(own_bank, one_section("{type: A}", top="marking: {follow_through: 0}")).rules
    assert rules == MarkingRules(tolerance=0.011, decimal_mark="comma", follow_through=0)


def test_a_unit_moves_to_another_topic_in_one_line(own_bank):
    add_item(own_bank, "9A01", topic="discs")
    assert items_of(only(sit(own_bank, one_section("{item: 9A01}"))))[0].course_unit == "extra"
    course = own_bank / "course.yaml"
    course.write_text(course.read_text().replace("3: torsion", "3: discs"))
    (item,) = items_of(only(sit(own_bank, one_section("{unit: 3, type: A}"))))
    assert (item.variant.item, item.course_unit) == ("9A01", "3")
    course.write_text(course.read_text().replace("3: discs", "3: disks"))
    with pytest.raises(InputError, match=r"course\.yaml gives it for unit 3\. Did you mean 'discs'"):
        sit(own_bank, one_section("{unit: 3, type: A}"))


@pytest.mark.parametrize(
    ("source", "said"),
    [
        ("title: T\nformat: 2\nnew_setting: 1", r"line 2.*newer.*Upgrade"),
        ("title: T\nunits:\n  1: columns\n  2: [torsion, columns]", r"line 4.*already in unit 1"),
        ("code: ME 356", "'title' is missing"),
    ],
)
def test_a_bad_course_file_is_refused(source, said):
    with pytest.raises(InputError, match=said):
        parse_course(source, "course.yaml")


def test_a_missing_course_file_says_where_to_get_one(tmp_path):
    with pytest.raises(InputError, match="mechbank init"):
        load_course(tmp_path)


def test_a_quoted_number_is_a_number_but_true_is_not(bank):
    plan = one_section("{type: A, count: '3'}", section="answer: '2'", top="format: '1'\nminutes: '45'")
    sitting = sit(bank, plan)
    (section,) = only(sitting).sections
    assert (len(section.questions), section.answer, sitting.heading.minutes) == (3, 2, 45)
    with pytest.raises(InputError, match="valid integer"):
        sit(bank, one_section("{type: A, count: true}"))


def test_a_setting_with_nothing_after_its_colon_is_left_out():
    emptied = parse_course("format:\ntitle: T\ndepartment:\nmarking:\n  # tolerance: 1%", "course.yaml")
    assert emptied.settings == parse_course("title: T", "course.yaml").settings
    with pytest.raises(InputError, match=r"line 2 \(title\): 'title' is missing"):
        parse_course("code: ME 356\ntitle:", "course.yaml")


def test_the_manuals_blueprint_and_course_file_make_a_paper(own_bank):
    manual = (Path(__file__).parents[2] / "docs" / "blueprints.md").read_text(encoding="utf-8")
    blueprint, course, _ = re.findall(r"```yaml\n(.*?)```", manual, re.DOTALL)
    (own_bank / "course.yaml").write_text(course)
    sitting = sit(own_bank, blueprint)
    assert (only(sitting).marks, sitting.rules.tolerance) == (8 + 2 * 12, 0.01)
    assert sitting.heading.instructions == ("Write your id on every sheet.", "Calculators are allowed.")
