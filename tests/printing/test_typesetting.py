"""Maths and prose as boxes."""

from itertools import pairwise

import pikepdf
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechbank._support.errors import InputError
from mechbank._support.tex_symbols import SYMBOLS
from mechbank.printing.boxes import Box, Run, paint
from mechbank.printing.checking import check_printable
from mechbank.printing.formulas import displayed_formula, whole_formula
from mechbank.printing.lines import options_box
from mechbank.printing.prose import Setting, Styled, passage_boxes


def placed_runs(box, left=0.0, base=0.0):
    """The left end, right end, baseline, size and characters of each run that is not just a space."""
    for x, y, content in box.contents:
        if isinstance(content, Box):
            yield from placed_runs(content, left + x, base + y)
        elif isinstance(content, Run) and (text := "".join(content.texts.values()).strip()):
            right = left + x + (box.width if len(box.contents) == 1 else 0.0)
            yield left + x, right, base + y, content.size, text


def places(tex):
    return {text: (left, base, size) for left, _, base, size, text in placed_runs(whole_formula(tex, True))}


def test_scripts_are_smaller_and_stand_above_and_below():
    at = places("a_b^c")
    assert at["b"][1] < at["a"][1] == 0 < at["c"][1]
    assert at["b"][2] == at["c"][2] < at["a"][2]


def test_a_fraction_is_stacked_and_its_brackets_grow_round_it():
    at = places(r"\frac{a}{b}")
    assert at["b"][1] < 0 < at["a"][1]
    assert at["a"][0] == pytest.approx(at["b"][0], abs=0.05)
    bracket = whole_formula(r"\left(\frac{1}{2}\right)", True).contents[0][2]
    assert bracket.height + bracket.depth > 1.6


def test_every_known_symbol_has_a_glyph():
    for token in SYMBOLS.keys() - set("{}$&#_"):
        glyphs = paint(whole_formula(f"{token} ", True)).glyphs
        assert glyphs
        assert all(0 not in used for used in glyphs.values()), token


def test_a_long_equation_is_broken_before_its_signs_and_loses_nothing():
    tex = "M = " + " + ".join(f"{number}x" for number in range(100, 130)) + " = 7"
    box = displayed_formula(tex, 30.0)
    runs = list(placed_runs(box))
    assert box.width <= 30
    assert [run[4] for run in runs] == [run[4] for run in placed_runs(whole_formula(tex, True))]
    starts = [run[4] for before, run in pairwise(runs) if run[2] < before[2]]
    assert len(starts) > 2
    assert set(starts) <= {"+", "="}


def test_maths_with_nowhere_to_break_is_refused():
    with pytest.raises(InputError, match="too wide for the page"):
        check_printable(r"$$\frac{" + "x+" * 80 + "1}{2}$$")


@pytest.mark.parametrize(("letters", "rows"), [(5, 1), (25, 2), (60, 4)])
def test_options_take_as_few_rows_as_they_fit_in(letters, rows):
    box = options_box(["n" * letters, "b", "c", "d"], 41.0)
    assert len({base for _, _, base, _, _ in placed_runs(box)}) == rows


def test_an_option_longer_than_a_line_is_left_to_be_wrapped():
    assert options_box(["word " * 30, "b", "c", "d"], 41.0) is None


def test_a_line_never_starts_with_the_comma_after_a_formula():
    for width in range(60, 140, 3):
        [box] = passage_boxes((Styled("nn nn $a_1$, nn nn $b^2$, nn nn $c$, nn"),), Setting(width / 10))
        assert not any(text.startswith(",") for left, _, _, _, text in placed_runs(box) if left == 0)


_ATOMS = st.sampled_from(
    [*"xh12.+-=()|,'é Ɔकि\u200d\u0301😀\t", "{}", r"\!", r"\quad ", r"\circ ", r"\sin ", "word ", "m" * 30]
)
_FORMS = st.sampled_from(
    [
        *(r"\frac{A}{B}", r"\sqrt[A]{B}", "{A}_{B}^{A}", r"\left(A\right.B", r"\bar{A}B", r"\text{A}B"),
        *(r"\mathbf{A}B", r"\operatorname{A}B", r"\sum_{A}^{B}", r"\displaystyle A=B", "A+B", "AB"),
    ]
)
_MATHS = st.recursive(
    _ATOMS,
    lambda inner: st.builds(lambda form, a, b: form.replace("A", a).replace("B", b), _FORMS, inner, inner),
    max_leaves=12,
)


@settings(max_examples=250)
@given(_MATHS, st.sampled_from(["$@$", "$$@$$.", "a ($@$), b", "@"]))
def test_any_text_is_refused_or_painted_soundly_within_its_line(maths, frame):
    try:
        boxes = passage_boxes((Styled(frame.replace("@", maths)),), Setting(15.0))
    except InputError:
        return
    with pikepdf.new() as pdf:
        for box in boxes:
            assert all(right < 15.6 for _, right, _, _, _ in placed_runs(box))
            stream = pikepdf.Stream(pdf, paint(box).operators)
            operators = [str(one.operator) for one in pikepdf.parse_content_stream(stream)]
            assert set(operators) <= {"BT", "ET", "Tf", "Tm", "TJ", "Ts", "BDC", "EMC", "re", "f"}
            assert operators.count("BDC") == operators.count("EMC")
