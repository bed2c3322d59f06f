"""A finished drawing, which a PDF paints and a browser takes as SVG. Points; y runs down the page."""

from dataclasses import dataclass

Segment = tuple[float, ...]
"""A line to (x, y), or a cubic curve through (x1, y1, x2, y2, x, y)."""


@dataclass(frozen=True, slots=True)
class Path:
    start: tuple[float, float]
    segments: tuple[Segment, ...]
    closed: bool = False
    width: float = 0.8
    """Of the black outline; 0 draws none."""
    dash: tuple[float, ...] = ()
    fill: float | None = None
    """A grey from 0 (black) to 1 (white)."""


@dataclass(frozen=True, slots=True)
class Text:
    """A level run of STIX Two Text, placed by the left end of its baseline."""

    x: float
    y: float
    text: str
    size: float = 9.0
    italic: bool = False


@dataclass(frozen=True, slots=True)
class Drawing:
    """Paths are painted in order, then the texts."""

    width: float
    height: float
    paths: tuple[Path, ...]
    texts: tuple[Text, ...]
    description: str = ""
    """For a reader who cannot see it."""
