"""A formula fitted to a line: broken before its =, + and − signs where it is too long. Lengths are in ems."""

from collections.abc import Callable
from functools import lru_cache

from mechbank._support.errors import InputError
from mechbank._support.mathml import plain_text, tex_to_plain
from mechbank._support.tex import Fenced, Group, Node, Space, Symbol, parse_tex
from mechbank.printing.boxes import Box, gather, stacked
from mechbank.printing.fonts import describe, missing_characters
from mechbank.printing.maths import Piece, Style, brackets_round, joined, pieces_of, typeset

USUAL_LINE = 38.0
"""On our own pages."""
_UNBROKEN_INLINE = 11.0
_INDENT = 1.5
_BETWEEN_LINES = 0.4
_SMALLEST_SCALE = 0.5
"""What cannot be broken is shrunk to fit the line, but no further than this."""


def _starts_statement(piece: Piece) -> bool:
    return isinstance(piece.node, Space) and piece.node.width >= 1


def _is_relation(piece: Piece) -> bool:
    return piece.kind == "relation"


def _is_sum(piece: Piece) -> bool:
    return piece.kind == "binary" and isinstance(piece.node, Symbol) and piece.node.text in "+−±∓"


def _is_operator(piece: Piece) -> bool:
    return piece.kind == "binary"


def _starts_factor(piece: Piece) -> bool:
    return piece.kind == "open" or isinstance(piece.node, Fenced)


_BREAKS = (_starts_statement, _is_relation, _is_sum, _is_operator, _starts_factor)
"""From the best place to break to the worst."""


def require_glyphs(text: str) -> None:
    if missing := missing_characters(text):
        raise InputError(
            f"no bundled font has {describe(missing)}, in '{text[:60]}'", "Use another character"
        )


@lru_cache(maxsize=512)
def whole_formula(tex: str, display: bool) -> Box:
    return joined(_pieces(tex, Style(display)))


@lru_cache(maxsize=1024)
def inline_formula(tex: str) -> tuple[tuple[Box, str], ...]:
    """The formula in pieces, between which a line of prose may end, each with its plain text."""
    pieces = _pieces(tex, Style(False))
    if _width(pieces) <= _UNBROKEN_INLINE:
        return ((joined(pieces), tex_to_plain(tex)),)
    chunks: list[list[Piece]] = [[]]
    for piece in pieces:
        last = chunks[-1][-1] if chunks[-1] else None
        if last and (_is_relation(last) or _is_sum(last)) and _width(chunks[-1]) > _UNBROKEN_INLINE / 3:
            chunks[-1].append(Piece(Space(0.0), "ordinary", piece.gap, Box(0.0)))
            chunks.append([])
        chunks[-1].append(piece)
    return tuple((joined(chunk), plain_text(Group(tuple(one.node for one in chunk)))) for chunk in chunks)


@lru_cache(maxsize=256)
def displayed_formula(tex: str, width: float) -> Box:
    """Later lines start under the first = sign. The box is wider than `width` only if it cannot be broken."""
    pieces = _pieces(tex, Style(True))
    if _width(pieces) <= width:
        return joined(pieces)
    first = next((index for index, piece in enumerate(pieces) if _is_relation(piece)), 0)
    subject = _width(pieces[:first]) + pieces[first].gap
    hang = subject if first and subject < width / 5 else _INDENT
    lines = _fill(_opened(pieces, width - hang - _INDENT), width - hang - _INDENT, _BREAKS)
    if len(lines) > 1 and len(lines[0]) == first and hang == subject:
        lines[:2] = [lines[0] + lines[1]]
    indents = [0.0, *(_indent(line[0], hang) for line in lines[1:])]
    box = stacked(
        (gather([(x, 0.0, joined(line))]) for x, line in zip(indents, lines, strict=True)), _BETWEEN_LINES
    )
    if box.width * _SMALLEST_SCALE > width:
        raise InputError(
            f"the maths '{tex[:60]}' is too wide for the page and has nowhere to break",
            "Work out a part of it in a step of its own",
        )
    return box


def _indent(start: Piece, hang: float) -> float:
    if _starts_statement(start):
        return -start.box.width
    return hang if _is_relation(start) else hang + _INDENT


def _pieces(tex: str, style: Style) -> list[Piece]:
    nodes: tuple[Node, ...] = parse_tex(tex).nodes
    require_glyphs(tex)
    while len(nodes) == 1 and isinstance(nodes[0], Group):
        style = style if nodes[0].display is None else Style(nodes[0].display)
        nodes = nodes[0].nodes
    return pieces_of(nodes, style)


def _width(pieces: list[Piece]) -> float:
    return sum(piece.gap + piece.box.width for piece in pieces) - (pieces[0].gap if pieces else 0.0)


def _opened(pieces: list[Piece], width: float) -> list[Piece]:
    """The same row, in which a bracket too wide for a line may be broken inside."""
    style, opened = Style(True), []
    for piece in pieces:
        if piece.box.width <= width or not isinstance(piece.node, Fenced):
            opened.append(piece)
            continue
        left, right = brackets_round(piece.node, typeset(piece.node.body, style), style)
        inside = _opened(pieces_of(piece.node.body.nodes, style), width)
        opened += [Piece(Group(()), "open", piece.gap, left), *inside, Piece(Group(()), "close", 0.0, right)]
    return opened


def _fill(
    pieces: list[Piece], width: float, breaks: tuple[Callable[[Piece], bool], ...]
) -> list[list[Piece]]:
    """As much on each line as fits, using a worse kind of break only inside a chunk that is too long."""
    if _width(pieces) <= width or not breaks:
        return [pieces]
    starts = [index for index, piece in enumerate(pieces) if not index or breaks[0](piece)]
    lines: list[list[Piece]] = []
    may_join = False
    for start, end in zip(starts, [*starts[1:], len(pieces)], strict=True):
        chunk = pieces[start:end]
        if may_join and _width(lines[-1] + chunk) <= width:
            lines[-1] = lines[-1] + chunk
        else:
            broken = _fill(chunk, width, breaks[1:])
            lines += broken
            may_join = len(broken) == 1
    return lines
