"""Each trap in Moodle's format, against a stand-in for its importer."""

import re

import pytest

from mechbank._support.resources import PACKAGED_BANK
from mechbank.lms.markup import cdata, delimited, for_mathjax, inline_html, xml_text
from tests.lms.banks import HOSTILE, keys_of
from tests.lms.moodle_site import by_category, import_file, import_files, to_text
from tests.papers.banks import one_section


def test_each_question_has_a_category_of_variants(export):
    out, _ = export("moodle", "1B01,1A01,strain,1C01")
    groups = by_category(import_files(out))
    assert {label: [one.kind for one in group] for label, group in groups.items()} == {
        "Q1": ["multichoice"] * 3,
        "Q2a": ["cloze"] * 3,
        "Q3a": ["numerical"] * 3,
        "Q4a": ["essay"] * 3,
        "Q4b": ["cloze"] * 3,
    }
    assert groups["Q4b"][0].category[-1] == "Q4b 1C01 Item 1C01 (3 marks)"
    assert len({one.text.partition("\n")[2] for one in groups["Q2a"]}) == 3
    assert len({one.xml.findtext("idnumber") for group in groups.values() for one in group}) == 15


def test_the_code_names_rows_of_keys_csv_but_not_the_item(export):
    out, _ = export("moodle", "1B01,1A01")
    questions = import_files(out)
    assert {one.code for one in questions} == set(keys_of(out))
    assert not any(re.search("1B01|1A01", one.text) for one in questions)


def test_options_are_single_and_shuffled_and_name_their_mistakes(export):
    question = import_files(export("moodle", "formula")[0])[0]
    assert (question.xml.findtext("single"), question.xml.findtext("shuffleanswers")) == ("true", "true")
    options = {one.text: (one.share, one.feedback) for one in question.options}
    assert options[r"\(\frac{M}{Z}\)"] == (1, "")
    assert options[r"\(\frac{Z}{M}\)"] == (0, "This option comes from a known mistake: inverted.")
    assert r"\(M &lt; 5\,Z\)" in question.text and "moment over the modulus" in question.feedback


def test_tolerance_is_absolute_and_the_unit_is_named_not_typed(export):
    out, _ = export("moodle", "slope", variants=1)
    (question,) = import_files(out)
    key = float(keys_of(out)[question.code][0]["key"])
    shares = [question.share([str(key * factor)]) for factor in (0.979, 0.98, 1.02, 1.021, -1)]
    assert shares == [0, 1, 1, 0, 1]
    assert "in radians" in question.text and "Type only the number" in question.text
    assert question.xml.findtext("showunits") == "3" and question.xml.find("units") is None


def test_zero_whole_signed_and_shortcut_answers_score_as_with_us(export):
    out, _ = export("moodle", "edges", variants=1)
    (question,) = import_files(out)
    nil, plates, thrust, reaction = question.fields
    load = -float(keys_of(out)[question.code][2]["key"])

    def shares(box, *values):
        return [box.match(str(value)).share for value in values]

    assert shares(nil, 0, -0.0, 0.05, 0.5) == [1, 1, 1, 0]
    assert shares(plates, 100 + load, 101 + load, 99.5 + load) == [1, 0, 0]
    assert shares(thrust, -load, load) == [1, 0]
    assert "sign is wrong" in thrust.match(str(load)).feedback
    assert shares(reaction, 2 * load, -2 * load, 2.2 * load, -2.2 * load, 2.03 * load) == [1, 1, 1, 1, 0]


def test_cloze_weights_are_whole_and_in_proportion_with_units_outside(export):
    out, _ = export("moodle", "1A01", variants=1)
    (question,) = import_files(out)
    area, stress = keys_of(out)[question.code]
    assert (area["marks"], stress["marks"]) == ("3.5", "6.5")
    assert question.share([area["key"], ""]) == 0.35
    assert "{#1} mm²" in question.text and "{#2} MPa" in question.text
    assert "load halved" in question.fields[1].match(str(float(stress["key"]) / 2)).feedback
    assert r"\frac" in question.feedback and "Answer (b)" in question.feedback


def test_bank_text_breaks_nothing(export):
    out, _ = export("moodle", "hostile", variants=1)
    (question,) = import_files(out)
    assert HOSTILE.replace(r"\$", "$") in to_text(question.text)
    assert len(question.fields) == 2
    assert (
        not re.search(r"\$\$|\(y\)|<b", question.text.replace("<br>", "")) and question.text.count(r"\(") == 1
    )
    doubled = question.fields[0].match(str(2 * float(keys_of(out)[question.code][0]["key"])))
    assert to_text(doubled.feedback).endswith("a } b ~ c # d <i> &amp; e\\.")
    assert len(question.category) == 4 and "c / d &" in question.category[-1]


def test_a_long_title_and_its_slashes_stay_one_category(export):
    plan = one_section("item: 1B01").replace("Test", "/a/b <c " + "x" * 190)
    assert len(import_files(export("moodle", plan)[0])[0].category) == 4


def test_what_xml_cannot_hold_is_left_out():
    assert cdata("a]]>b\x0b\ud800") == "<![CDATA[a]]]]><![CDATA[>b]]>"
    assert xml_text('\x00"<&') == "&quot;&lt;&amp;"


@pytest.mark.parametrize(
    ("ours", "theirs"),
    [
        (r"\cosec x + 30\degree", r"\operatorname{cosec} x + 30{}^{\circ}"),
        (r"5\,\text{kN·m²}", r"5\,{\text{kN·m}{}^{2}}"),
        (r"5% + 6\%", r"5\% + 6\%"),
        (r"x_\text{kN\,m} \text{2\%}", r"x_{\text{kN}\,\text{m}} {\text{2}\%}"),
    ],
)
def test_tex_is_put_as_mathjax_reads_it(ours, theirs):
    assert for_mathjax(ours) == theirs


def test_a_long_equation_is_cut_only_outside_its_brackets():
    inner = r"\left(" + " + ".join(["a_{i = 1}"] * 9) + r"\right)"
    pieces = re.findall(r"\\\((.*?)\\\)", inline_html(f"$$x = {inner} = {inner} = 5$$", delimited))
    assert [piece.count(inner) for piece in pieces] == [1, 1, 0]


def test_a_written_part_is_an_essay_and_its_numbers_restate_it(export):
    essay, numbers = import_files(export("moodle", "1C01", variants=1)[0])
    assert "Cuts the rod (3 marks)" in essay.xml.findtext("graderinfo/text")
    assert "Derive the stress" in essay.text and "kN" not in essay.text and essay.mark == 7
    assert "Derive the stress" in numbers.text


def test_a_written_part_with_numbers_is_read_from_the_one_variant(export):
    groups = by_category(import_files(export("moodle", "shared")[0]))
    assert all("kN" not in one.text and "ends in Q1b" in one.text for one in groups["Q1a"])
    for question in groups["Q1b"]:
        pull = float(re.search(r"pull of (\d+)", question.text)[1])
        assert question.share([str(pull / 2)]) == 1 and "Uses symmetry" in question.feedback


@pytest.mark.parametrize(("penalty", "share"), [("25%", -0.25), ("33.33%", -0.3333333), ("15%", 0)])
def test_a_penalty_is_one_of_moodle_s_fractions_or_is_said(export, penalty, share):
    out, said = export(
        "moodle", one_section("item: 1B01", top=f"marking: {{wrong_choice_penalty: {penalty}}}")
    )
    assert min(one.share for one in import_files(out)[0].options) == pytest.approx(share)
    assert ("cannot take 15% off" in said) == (not share)


@pytest.mark.parametrize(("options", "start"), [((), b"<svg"), (("--png",), b"\x89PNG")])
def test_figures_and_diagrams_are_attached_where_they_are_shown(export, options, start):
    (question,) = import_files(export("moodle", "1A03", *options, variants=1, bank=PACKAGED_BANK)[0])
    assert question.xml.find("questiontext/file").get("path") == "/"
    assert question.files and all(content.startswith(start) for content in question.files.values())


def test_files_are_split_at_the_limit_and_each_imports_alone(export):
    whole, _ = export("moodle", "1A01,1B01", variants=12)
    split, _ = export("moodle", "1A01,1B01", "--max-mb", 0.015, variants=12)
    files = sorted(split.glob("*.xml"))
    assert len(files) > 2 and split / "moodle.xml" in files
    assert max(path.stat().st_size for path in files) <= 15_000
    placed = [(one.category, one.code) for path in files for one in import_file(path)]
    assert sorted(placed) == sorted((one.category, one.code) for one in import_files(whole))
