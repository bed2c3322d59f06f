"""A drawing as SVG that stands alone or inside a page."""

import re
from functools import lru_cache
from html import escape

from mechbank.figures.drawing import Drawing, Path, Text
from mechbank.figures.fonts import text_width

_FONTS = "'STIX Two Text', 'Times New Roman', Times, serif"
_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


@lru_cache(maxsize=16384)
def _number(value: float) -> str:
    return f"{round(value, 2) + 0:g}"


def _numbers(*values: float) -> str:
    return " ".join(map(_number, values))


def _escaped(text: str) -> str:
    return escape(_NOT_IN_XML.sub("", text))


# The variants of an item share many of their lines.
@lru_cache(maxsize=2048)
def _path(path: Path) -> str:
    steps = "".join(("L" if len(segment) == 2 else "C") + _numbers(*segment) for segment in path.segments)
    attributes = f'd="M{_numbers(*path.start)}{steps}{"Z" * path.closed}" stroke-width="{path.width:g}"'
    if path.fill is not None:
        attributes += f' fill="#{f"{round(255 * path.fill):02x}" * 3}"'
    if path.dash:
        attributes += f' stroke-dasharray="{_numbers(*path.dash)}"'
    return f"<path {attributes}/>"


def _text(text: Text) -> str:
    # A stated length keeps a fallback font inside the room that was measured for ours.
    length = _numbers(text_width(text.text, text.size, text.italic))
    style = ' font-style="italic"' * text.italic
    return (
        f'<text x="{_numbers(text.x)}" y="{_numbers(text.y)}" font-size="{text.size:g}"{style} '
        f'textLength="{length}" lengthAdjust="spacingAndGlyphs">{_escaped(text.text)}</text>'
    )


def to_svg(drawing: Drawing) -> str:
    """It has its own white ground, so that it can be read on a dark page."""
    width, height = _numbers(drawing.width), _numbers(drawing.height)
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" role="img" width="{width}pt" height="{height}pt" '
        f'viewBox="0 0 {width} {height}"><title>{_escaped(drawing.description or "Figure")}</title>'
        f'<rect width="{width}" height="{height}" fill="#fff"/>'
        f'<g fill="none" stroke="#000" stroke-linejoin="round">{"".join(map(_path, drawing.paths))}</g>'
        f'<g fill="#000" font-family="{_FONTS}">{"".join(map(_text, drawing.texts))}</g></svg>'
    )
