"""A drawing as a greyscale PNG, for systems that will not show SVG."""

import io
import math
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from mechbank.figures.drawing import Drawing
from mechbank.figures.fonts import font_file
from mechbank.figures.inspection import points_of

_SAMPLES_PER_INCH = 540
"""At least this many are drawn, then averaged down: Pillow's lines have whole widths and hard edges."""
_GREYS = 16


@lru_cache(maxsize=32)
def _font(italic: bool, pixels: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(font_file(italic), pixels, layout_engine=ImageFont.Layout.BASIC)


def _dashes(points: Sequence[complex], pattern: Sequence[float]) -> Iterator[list[complex]]:
    lengths = cycle(pattern)
    left, inked = next(lengths), True
    for start, end in pairwise(points):
        while (distance := abs(end - start)) > left:
            turn = start + (end - start) * left / distance
            if inked:
                yield [start, turn]
            start, left, inked = turn, next(lengths), not inked
        left -= distance
        if inked:
            yield [start, end]


def to_png(drawing: Drawing, dpi: int = 144) -> bytes:
    samples = math.ceil(_SAMPLES_PER_INCH / dpi)
    scale = samples * dpi / 72
    width, height = (math.ceil(side * dpi / 72) * samples for side in (drawing.width, drawing.height))
    image = Image.new("L", (width, height), 255)
    pen = ImageDraw.Draw(image)

    def pixels(points: Sequence[complex]) -> list[tuple[int, int]]:
        return [(round(point.real * scale), round(point.imag * scale)) for point in points]

    for path in drawing.paths:
        points = points_of(path)
        if path.fill is not None and len(points) > 1:
            pen.polygon(pixels(points), fill=round(255 * path.fill))
        if path.width:
            for line in _dashes(points, path.dash) if path.dash else [points]:
                pen.line(pixels(line), fill=0, width=round(path.width * scale))
    for text in drawing.texts:
        font = _font(text.italic, text.size * scale)
        pen.text((text.x * scale, text.y * scale), text.text, fill=0, font=font, anchor="ls")

    step = 255 // (_GREYS - 1)
    indexed = image.reduce(samples).point([round(grey / step) for grey in range(256)])
    indexed.putpalette([index * step for index in range(_GREYS) for _ in "RGB"])
    output = io.BytesIO()
    indexed.save(output, "PNG", bits=4, dpi=(dpi, dpi))
    return output.getvalue()
