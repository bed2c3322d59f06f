import io
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from PIL import Image

from mechbank._support.errors import InputError
from mechbank.figures import drawing
from mechbank.figures.inspection import faults
from mechbank.figures.raster import to_png
from mechbank.figures.registry import FIGURES
from mechbank.figures.svg import to_svg

DOCS = Path(__file__).parents[2] / "docs" / "figures.md"


def words(figure):
    return " ".join(text.text for text in figure.texts).replace("\u00a0", " ")


def test_labels_never_overlap_or_clip(draw, call):
    assert [fault for seed in range(6) for fault in faults(draw(call, seed))] == []


def test_every_figure_is_documented():
    assert set(FIGURES) <= set(re.findall(r"(\w+)\(", DOCS.read_text(encoding="utf-8")))


def test_a_given_shows_its_value_and_anything_else_does_not(draw):
    assert "2.5 m" in words(draw("column(given(2.5, 'm'), ends)"))
    assert not re.search(r"\d", words(draw("column(L, ends, load=F)")))
    assert not re.search(r"\d", words(draw("column(given(2.5, 'm') / 2, ends)")))


def test_a_label_stays_text_in_the_svg(draw):
    root = ElementTree.fromstring(to_svg(draw("side_by_side([column(l, ends)], captions=['<script>&'])")))
    assert "<script>&" in "".join(root.itertext())


def test_the_png_has_the_drawing_s_size_and_some_ink(draw):
    figure = draw("hook(trapezium(D, d, h), R, P)")
    image = Image.open(io.BytesIO(to_png(figure, dpi=144))).convert("L")
    assert image.width == pytest.approx(2 * figure.width, abs=2)
    assert image.getextrema() == (0, 255)


@pytest.mark.parametrize(
    ("wrong", "said"),
    [("column(l)", "called wrongly"), ("column(l, 'glued')", "ends"), ("cross_section(l)", "section")],
)
def test_a_wrong_call_is_refused(draw, wrong, said):
    with pytest.raises(InputError, match=said):
        draw(wrong)


@pytest.mark.parametrize(
    ("paths", "texts", "said"),
    [
        ((), (drawing.Text(10, 20, "one"), drawing.Text(14, 22, "two")), "overlap"),
        ((), (drawing.Text(95, 20, "clipped"),), "clipped"),
        ((drawing.Path((1, 17), ((99, 17),)),), (drawing.Text(30, 20, "struck"),), "crosses a line"),
    ],
)
def test_inspection_finds_each_fault(paths, texts, said):
    (found,) = faults(drawing.Drawing(100, 50, paths, texts))
    assert said in found
