"""Sets a formula as a box, by TeX's rules and the maths font's own dimensions. Lengths are in ems."""

from typing import NamedTuple

from mechbank._support.tex import (
    Accent,
    Fenced,
    Fraction,
    Group,
    Node,
    Root,
    Scripts,
    Space,
    Symbol,
    Words,
    kinds_in,
)
from mechbank._support.tex_symbols import Kind
from mechbank.printing.boxes import Box, gather, rule, side_by_side, text_box
from mechbank.printing.maths_glyphs import (
    AXIS,
    SCALES,
    accent_box,
    bracket_box,
    constant,
    operator_box,
    radical_box,
    symbol_box,
)

THIN, MEDIUM, THICK = 3 / 18, 4 / 18, 5 / 18
_RULE = 0.055
_BESIDE_FRACTION = 0.1
_BARS = ("\u0304", "\u0305")


class Style(NamedTuple):
    display: bool
    level: int = 0
    """0, or 1 in a script, or 2 in a script's script."""
    cramped: bool = False
    """Under a bar, where superscripts sit lower."""

    @property
    def size(self) -> float:
        return SCALES[self.level]

    def length(self, name: str) -> float:
        return constant(name) * self.size

    def script(self, *, cramped: bool = False) -> "Style":
        return Style(False, min(self.level + 1, 2), self.cramped or cramped)


class Piece(NamedTuple):
    """One node of a row, with the space that goes before it."""

    node: Node
    kind: Kind
    gap: float
    box: Box


def pieces_of(nodes: tuple[Node, ...], style: Style) -> list[Piece]:
    pieces = []
    before: Kind | None = None
    for node, kind in zip(nodes, kinds_in(nodes), strict=True):
        gap = 0.0
        if not isinstance(node, Space):
            gap = _gap(before, kind, style) * style.size if before else 0.0
            before = kind
        pieces.append(Piece(node, kind, gap, typeset(node, style)))
    return pieces


def joined(pieces: list[Piece]) -> Box:
    """Pieces as one line, without the space before the first."""
    if len(pieces) == 1:
        return pieces[0].box
    placed: list[tuple[float, float, Box]] = []
    x = 0.0
    for piece in pieces:
        x += piece.gap if placed else 0.0
        placed.append((x, 0.0, piece.box))
        x += piece.box.width
    return gather(placed, max(x, 0.0))


def typeset(node: Node, style: Style) -> Box:
    match node:
        case Symbol(text, "large"):
            return operator_box(text, style.level, style.display)
        case Symbol():
            return symbol_box(node, style.level)
        case Words(text, slant):
            return text_box(text, style.size, slant)
        case Space(width):
            return Box(width * style.size)
        case Group(nodes, display):
            return joined(pieces_of(nodes, style if display is None else Style(display)))
        case Fraction(_, _, display):
            return _fraction(node, style if display is None else Style(display))
        case Root():
            return _root(node, style)
        case Scripts():
            return _scripts(node, style)
        case Accent():
            return _accent(node, style)
        case Fenced(_, body):
            inside = typeset(body, style)
            left, right = brackets_round(node, inside, style)
            return side_by_side((left, inside, right))


def brackets_round(fenced: Fenced, inside: Box, style: Style) -> tuple[Box, Box]:
    axis = AXIS * style.size
    reach = 2 * max(inside.height - axis, inside.depth + axis)
    height = max(0.9 * reach - 0.15 * style.size, reach - 0.5 * style.size)
    return bracket_box(fenced.left, height, style.size), bracket_box(fenced.right, height, style.size)


def _gap(before: Kind, after: Kind, style: Style) -> float:
    pair = (before, after)
    if after == "punctuation" or before == "open" or after == "close" or pair == ("relation", "relation"):
        return 0.0
    if "relation" in pair:
        return 0.0 if style.level else THICK
    if "binary" in pair:
        return 0.0 if style.level else MEDIUM
    if before == "punctuation":
        return 0.0 if style.level else THIN
    return THIN if ("function" in pair or "large" in pair) and pair != ("function", "open") else 0.0


def _fraction(fraction: Fraction, style: Style) -> Box:
    # Unlike TeX, a displayed fraction keeps those inside it at full size: working must be easy to read.
    inner = style if style.display else style.script()
    top = typeset(fraction.top, inner)
    bottom = typeset(fraction.bottom, inner._replace(cramped=True))
    size = style.size
    axis, half = AXIS * size, _RULE * size / 2
    least_rise, least_drop, gap = (0.66, 0.66, 0.15) if style.display else (0.42, 0.36, 0.07)
    rise = max(least_rise * size, axis + half + gap * size + top.depth)
    drop = max(least_drop * size, bottom.height + gap * size + half - axis)
    bar = max(top.width, bottom.width) + 0.08 * size
    width = bar + 2 * _BESIDE_FRACTION * size
    placed = [
        ((width - top.width) / 2, rise, top),
        ((width - bar) / 2, axis - half, rule(bar, 2 * half)),
        ((width - bottom.width) / 2, -drop, bottom),
    ]
    return gather(placed, width)


def _root(root: Root, style: Style) -> Box:
    body = typeset(root.body, style._replace(cramped=True))
    thickness = style.length("RADICAL_RULE_THICKNESS")
    gap = style.length("RADICAL_DISPLAY_STYLE_VERTICAL_GAP") * (1.0 if style.display else 0.7)
    top = max(body.height, 0.65 * style.size) + gap + thickness
    sign = radical_box(top + body.depth + 0.05 * style.size, style.size)
    placed, x = [], 0.0
    if root.degree:
        degree = typeset(root.degree, Style(False, 2))
        x = max(0.0, degree.width - 0.42 * style.size)
        placed.append((0.08 * style.size, top - 0.42 * (sign.height + sign.depth), degree))
    bar = body.width + 0.08 * style.size
    placed += [
        (x, top - sign.height, sign),
        (x + sign.width, top - thickness, rule(bar, thickness)),
        (x + sign.width, 0.0, body),
    ]
    return gather(placed, x + sign.width + bar + 0.05 * style.size)


def _scripts(scripts: Scripts, style: Style) -> Box:
    base = typeset(scripts.base, style)
    below = typeset(scripts.below, style.script(cramped=True)) if scripts.below else None
    above = typeset(scripts.above, style.script()) if scripts.above else None
    if scripts.primes:
        primes = symbol_box(Symbol("′" * scripts.primes, "ordinary"), style.script().level)
        above = side_by_side((primes, above)) if above else primes
    if style.display and isinstance(scripts.base, Symbol) and scripts.base.text in ("∑", "∏", "lim"):
        return _limits(base, below, above, style)
    is_letter = isinstance(scripts.base, Accent | Words) or base.height + base.depth < style.size
    rise, drop = _script_shifts(Box(0.0) if is_letter else base, below, above, style)
    placed = [(0.0, 0.0, base)]
    if below:
        placed.append((base.width - base.overhang, -drop, below))
    if above:
        placed.append((base.width, rise, above))
    box = gather(placed)
    return box._replace(width=box.width + style.length("SPACE_AFTER_SCRIPT"))


def _script_shifts(base: Box, below: Box | None, above: Box | None, style: Style) -> tuple[float, float]:
    rise = drop = 0.0
    if above:
        rise = max(
            style.length("SUPERSCRIPT_SHIFT_UP") * (0.85 if style.cramped else 1.05),
            base.height - style.length("SUPERSCRIPT_BASELINE_DROP_MAX") * 1.4,
            above.depth + style.length("SUPERSCRIPT_BOTTOM_MIN"),
        )
    if below:
        drop = max(
            style.length("SUBSCRIPT_SHIFT_DOWN") * 0.9,
            base.depth + style.length("SUBSCRIPT_BASELINE_DROP_MIN") * 0.4,
            below.height - style.length("SUBSCRIPT_TOP_MAX"),
        )
    if above and below:
        short = style.length("SUB_SUPERSCRIPT_GAP_MIN") - (rise - above.depth) + (below.height - drop)
        if short > 0:
            rise, drop = rise + short / 3, drop + 2 * short / 3
    return rise, drop


def _limits(base: Box, below: Box | None, above: Box | None, style: Style) -> Box:
    gap = style.length("UPPER_LIMIT_GAP_MIN")
    column = [(0.0, base)]
    if below:
        column.append((-base.depth - gap - below.height, below))
    if above:
        column.append((base.height + gap + above.depth, above))
    width = max(box.width for _, box in column)
    return gather([((width - box.width) / 2, y, box) for y, box in column], width)


def _accent(accent: Accent, style: Style) -> Box:
    body = typeset(accent.body, style._replace(cramped=True))
    size = style.size
    leans = isinstance(accent.body, Symbol) and accent.body.slant == "italic"
    middle = (body.width - body.overhang) / 2 + (0.07 * size if leans else 0.0)
    if accent.mark in _BARS:
        length = max(0.36 * size, body.width - body.overhang - (0.1 * size if leans else 0.0))
        mark = (middle - length / 2, body.height + 0.11 * size, rule(length, 0.9 * _RULE * size))
    else:
        sign, its_middle = accent_box(accent.mark, size)
        mark = (middle - its_middle, max(0.0, body.height - style.length("ACCENT_BASE_HEIGHT")), sign)
    return gather([(0.0, 0.0, body), mark], body.width)._replace(overhang=body.overhang)
