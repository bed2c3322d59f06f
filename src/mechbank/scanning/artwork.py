"""The lines of a panel. The printer draws them and the reader subtracts them, so they are part of layout 1.

The symbols inside bubbles are hairline strokes and not type, so that reading never depends on a font.
"""

import math
from functools import cache

from mechbank.scanning.panels import FRACTIONS, POINT, Box, Panel

RING_WIDTH = 0.22
FRAME_WIDTH = 0.22
SYMBOL_WIDTH = 0.13

Stroke = list[tuple[float, float]]


def _arc(x: float, y: float, across: float, up: float, start: float, end: float) -> Stroke:
    """Part of an ellipse, between angles in degrees anticlockwise from the right."""
    steps = math.ceil(abs(end - start) / 20)
    angles = (math.radians(start + (end - start) * n / steps) for n in range(steps + 1))
    return [(x + across * math.cos(angle), y + up * math.sin(angle)) for angle in angles]


_SIX = [_arc(0, -0.4, 0.58, 0.6, 0, 360), _arc(0.2, -0.3, 0.78, 1.3, 185, 75)]

# Each is two units tall about its centre, with y upward.
_STROKES: dict[str, list[Stroke]] = {
    "0": [_arc(0, 0, 0.58, 1, 0, 360)],
    "1": [[(-0.4, 0.6), (0.1, 1), (0.1, -1)]],
    "2": [[*_arc(0, 0.48, 0.54, 0.52, 165, -40), (-0.58, -1), (0.6, -1)]],
    "3": [_arc(0, 0.54, 0.5, 0.46, 155, -100), _arc(0, -0.46, 0.58, 0.54, 100, -160)],
    "4": [[(0.3, -1), (0.3, 1), (-0.65, -0.45), (0.68, -0.45)]],
    "5": [[(0.5, 1), (-0.4, 1), *_arc(-0.02, -0.36, 0.6, 0.64, 140, -150)]],
    "6": _SIX,
    "7": [[(-0.58, 1), (0.58, 1), (-0.2, -1)]],
    "8": [_arc(0, 0.55, 0.48, 0.45, 0, 360), _arc(0, -0.45, 0.58, 0.55, 0, 360)],
    "9": [[(-x, -y) for x, y in stroke] for stroke in _SIX],
    "A": [[(-0.75, -1), (0, 1), (0.75, -1)], [(-0.5, -0.35), (0.5, -0.35)]],
    "B": [
        [(-0.55, 0.06), *_arc(0.08, 0.53, 0.47, 0.47, -90, 90), (-0.55, 1), (-0.55, -1)],
        [(-0.55, -1), *_arc(0.12, -0.47, 0.53, 0.53, -90, 90)],
    ],
    "C": [_arc(0.1, 0, 0.82, 1, 45, 315)],
    "D": [[(-0.6, -1), *_arc(-0.1, 0, 0.82, 1, -90, 90), (-0.6, 1), (-0.6, -1)]],
    "−": [[(-0.75, 0), (0.75, 0)]],
    "+": [[(-0.75, 0), (0.75, 0)], [(0, -0.75), (0, 0.75)]],
    "/": [[(-0.5, -1), (0.5, 1)]],
    POINT: [_arc(0, 0, 0.07, 0.07, 0, 360), _arc(0, 0, 0.19, 0.19, 0, 360)],
}


def _placed(character: str, x: float, y: float, scale: float) -> list[Stroke]:
    return [[(x + u * scale, y - v * scale) for u, v in stroke] for stroke in _STROKES[character]]


@cache
def symbol_strokes(symbol: str, radius: float) -> list[Stroke]:
    """The strokes of a bubble's symbol, in millimetres from its centre with y downward."""
    scale = radius / 2
    if symbol in FRACTIONS:
        above, below = FRACTIONS[symbol].as_integer_ratio()
        return [
            *_placed(str(above), -0.7 * scale, -0.4 * scale, 0.6 * scale),
            *_placed("/", 0, 0, scale),
            *_placed(str(below), 0.7 * scale, 0.4 * scale, 0.6 * scale),
        ]
    scale *= 1 - 0.18 * (len(symbol) - 1)
    offsets = ((n - (len(symbol) - 1) / 2) * 1.45 * scale for n in range(len(symbol)))
    return [
        stroke
        for character, offset in zip(symbol, offsets, strict=True)
        for stroke in _placed(character, offset, 0, scale)
    ]


def frames(panel: Panel) -> list[Box]:
    return [Box(0, 0, panel.width, panel.height), *(group.box for group in panel.groups if group.box)]
