"""What we paint ourselves: maths, figures and stamps. WeasyPrint places each as if it were an image."""

from functools import lru_cache
from itertools import groupby
from typing import Any, NamedTuple

from mechbank.figures.drawing import Drawing, Path
from mechbank.printing.boxes import Box, Ink, gather, paint, text_box

PIXELS_PER_POINT = 96 / 72
STAMP_HEIGHT = 0.8
_NARROWEST = 0.01
"""WeasyPrint does not draw an image with no area."""


class Picture(NamedTuple):
    """Its ink may stray outside its size, as the tail of a letter hangs below the line."""

    ink: Ink
    width: float
    height: float
    """Above the ink's origin."""
    depth: float = 0.0
    unit: float | None = None
    """In CSS pixels; None for the em of the text round it."""

    def get_intrinsic_size(self, resolution: float, font_size: float) -> tuple[float, float, float]:
        width, height = self._size()
        unit = self.unit or font_size
        return unit * width, unit * height, width / height

    def draw(self, stream: Any, width: float, height: float, style: Any) -> None:
        own_width, own_height = self._size()
        scale = min(width / own_width, height / own_height)
        stream.set_color(style["color"])
        place = b"%.4f 0 0 %.4f 0 %.3f cm " % (scale, -scale, scale * self.height)
        stream.stream.append(place + self.ink.operators)

    def _size(self) -> tuple[float, float]:
        return max(self.width, _NARROWEST), max(self.height + self.depth, _NARROWEST)


def box_picture(box: Box) -> Picture:
    return Picture(paint(box), box.width, box.height, box.depth)


def stamp_picture(resource: str, width: float) -> Picture:
    """A place for a line of text that differs from copy to copy."""
    return Picture(Ink(f"{resource} Do".encode(), {}), width, STAMP_HEIGHT)


@lru_cache(maxsize=64)
def drawing_picture(drawing: Drawing) -> Picture:
    labels = paint(
        gather(
            [
                (text.x, -text.y, text_box(text.text, text.size, "italic" if text.italic else "upright"))
                for text in drawing.texts
            ]
        )
    )
    pens = groupby(drawing.paths, lambda path: (path.width, path.dash, path.fill))
    paths = " ".join(f"{_pen(*pen)} {' '.join(map(_path, these))}" for pen, these in pens)
    operators = f"q 1 0 0 -1 0 0 cm 1 j {paths} Q ".encode() + labels.operators
    return Picture(Ink(operators, labels.glyphs), drawing.width, 0.0, drawing.height, PIXELS_PER_POINT)


def _pen(width: float, dash: tuple[float, ...], fill: float | None) -> str:
    return f"{width:g} w[{' '.join(f'{one:.2f}' for one in dash)}]0 d {fill or 0:.2f} g"


def _path(path: Path) -> str:
    """A tenth of a point is finer than a printer's dot, and figures are most of a paper's bytes."""
    filled = path.fill is not None
    steps = [f"{path.start[0]:.1f} {path.start[1]:.1f} m"]
    steps += [
        ("%.1f %.1f l" if len(segment) == 2 else "%.1f %.1f %.1f %.1f %.1f %.1f c") % segment
        for segment in path.segments
    ]
    if path.closed:
        steps.append("h")
    steps.append(("B" if filled else "S") if path.width else ("f" if filled else "n"))
    return " ".join(steps)
