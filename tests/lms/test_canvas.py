"""Each trap in Canvas's format, against a stand-in for its importer."""

import html
import re
from urllib.parse import unquote

from mechbank._support.resources import PACKAGED_BANK
from tests.lms.banks import HOSTILE, keys_of
from tests.lms.canvas_site import import_package
from tests.papers.banks import one_section


def test_each_question_is_a_group_that_picks_one_variant(export):
    quiz = import_package(export("canvas", one_section("item: 1B01", "item: 1C01", top="minutes: 45"))[0])
    assert [(group.points, [item.kind for item in group.items]) for group in quiz.groups] == [
        (1, ["multiple_choice"] * 3),
        (7, ["essay"] * 3),
        (3, ["numerical"] * 3),
    ]
    settings = [quiz.settings[name] for name in ("points_possible", "time_limit", "hide_results")]
    assert settings == ["11", "45", "always"]


def test_one_answer_of_each_variant_is_asked_and_carries_the_marks(export):
    out, said = export("canvas", "1A01")
    assert "1A01 asks stress" in said
    for item in import_package(out).items:
        (row,) = keys_of(out)[item.code]
        load, diameter = (float(re.search(rf"(\d+)\s{unit}", item.text)[1]) for unit in ("kN", "mm"))
        assert (row["answer"], row["marks"]) == ("stress", "10") and "the area" not in item.text
        assert item.accepts(load * 1000 / (0.7854 * diameter**2))


def test_an_answer_that_leans_on_another_part_is_not_asked_alone(export):
    assert "leaning asks T" in export("canvas", "leaning")[1]


def test_a_mistake_is_listed_but_never_given_a_range(export):
    out, _ = export("canvas", "1A01", variants=1)
    (item,) = import_package(out).items
    key = float(keys_of(out)[item.code][0]["key"])
    assert [item.accepts(key * factor) for factor in (0.981, 1.019, -1, 0.979, 1.021, 0.5)] == [
        1,
        1,
        1,
        0,
        0,
        0,
    ]
    assert "load halved" in item.feedback["general_incorrect_fb"]


def test_a_small_strain_is_asked_in_microstrain(export):
    out, said = export("canvas", "strain", variants=1)
    (item,) = import_package(out).items
    (row,) = keys_of(out)[item.code]
    assert (row["key"], row["unit"]) == ("45", "microstrain") and "strain is in microstrain" in said
    assert (
        "in\u00a0microstrain" in item.text and "90\u00a0microstrain" in item.feedback["general_incorrect_fb"]
    )
    assert item.accepts(45) and not item.accepts(0.000045) and not item.accepts(0)


def test_a_smaller_unit_replaces_the_one_in_the_wording(export):
    for item in import_package(export("canvas", "slope")[0]).items:
        text = item.text.replace("\u00a0", " ")
        assert "Find the slope, in mrad. Note that 1 mrad = 0.001 rad." in text
        assert item.accepts(re.search(r"rises (\d)", text)[1])


def test_zero_whole_and_shortcut_answers_score_as_with_us(export, lms_bank, tmp_path):
    head, steps = (lms_bank / "deflection" / "edges.yaml").read_text().split("steps:\n")
    bank = tmp_path / "bank"
    (bank / "edges").mkdir(parents=True)
    (bank / "course.yaml").write_text("title: Edges")
    for number, step in enumerate(steps.splitlines()):
        (bank / "edges" / f"{number}.yaml").write_text(f"{head.replace('edges', f'E{number}')}steps:\n{step}")
    nil, plates, thrust, reaction = import_package(
        export("canvas", "E0,E1,E2,E3", variants=1, bank=bank)[0]
    ).items

    def accepted(item, *rules):
        load = float(re.search(r"carries (\d+)", item.text)[1])
        return [item.accepts(times * load + more) for times, more in rules]

    assert accepted(nil, (0, 0), (0, -0.05), (0, 0.5)) == [True, True, False]
    assert accepted(plates, (1, 100), (1, 101)) == [True, False]
    assert accepted(thrust, (-1, 0), (1, 0)) == [True, False]
    assert accepted(reaction, (2, 0), (-2.2, 0), (2.03, 0)) == [True, True, False]


def test_maths_is_an_equation_image_and_options_name_their_mistakes(export):
    (item,) = import_package(export("canvas", "formula", variants=1)[0]).items
    by_tex = {
        unquote(unquote(re.search(r'"equation_image" src="/equation_images/([^"/]*)"', text)[1])): number
        for number, text in item.options.items()
    }
    assert item.right == [by_tex[r"\frac{M}{Z}"]]
    assert "inverted" in item.feedback[by_tex[r"\frac{Z}{M}"] + "_fb"]


def test_bank_text_breaks_nothing(export):
    (item,) = import_package(export("canvas", "hostile", variants=1)[0]).items
    assert HOSTILE.replace(r"\$", "$") in html.unescape(re.sub("<[^>]*>", "", item.text))


def test_figures_are_in_the_package_under_names_that_say_nothing(export):
    quiz = import_package(export("canvas", "1A03", variants=2, bank=PACKAGED_BANK)[0])
    assert quiz.pictures and all(re.fullmatch(r"images/[0-9a-f]+\.svg", name) for name in quiz.pictures)
    assert all("%24IMS-CC-FILEBASE%24/images/" in item.text for item in quiz.items)


def test_packages_are_split_between_groups(export):
    out, said = export("canvas", "1A01,1A02,1B01,1B02,edges,slope", "--max-mb", 0.012, variants=12)
    files = sorted(out.glob("*.zip"))
    assert (
        len(files) > 1 and max(path.stat().st_size for path in files) <= 12_000 and "quiz of its own" in said
    )
    assert [len(group.items) for path in files for group in import_package(path).groups] == [12] * 6
