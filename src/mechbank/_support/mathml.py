"""TeX as MathML for a browser, and as plain text for a terminal or a spreadsheet."""

import re
from html import escape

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
    kind_of,
    kinds_in,
    parse_tex,
)
from mechbank._support.tex_symbols import BRACKETS, Kind

_SPACING_ACCENTS = dict(zip("\u0304\u0305\u0302\u0303\u0307\u0308\u20d7", "¯‾^~˙¨→", strict=True))
_RAISED = dict(zip("0123456789+−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))
_TIMES = ("×", "⋅")
_THIN_SPACE = '<mspace width="0.167em"></mspace>'


def tex_to_mathml(tex: str, display: bool = False) -> str:
    """One `<math>` element that is well-formed as XML and as HTML, with all its text escaped."""
    block = ' display="block"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{block}>{_markup(parse_tex(tex))}</math>'


def tex_to_plain(tex: str) -> str:
    """Unicode on one line, such as `Wl³/(3EI)`, with brackets wherever the meaning needs them."""
    return plain_text(parse_tex(tex))


def _markup(node: Node) -> str:
    match node:
        case Symbol():
            return _symbol_markup(node)
        case Words(text, slant):
            variant = "" if slant == "upright" else f' mathvariant="{slant}"'
            # Browsers drop an ordinary space at either end.
            return f"<mtext{variant}>{escape(text).replace(' ', '&#160;')}</mtext>"
        case Space(width):
            return f'<mspace width="{width:.3f}em"></mspace>'
        case Group(nodes, display):
            return _styled(f"<mrow>{_row_markup(nodes)}</mrow>", display)
        case Fraction(top, bottom, display):
            return _styled(f"<mfrac>{_markup(top)}{_markup(bottom)}</mfrac>", display)
        case Root(body, degree):
            if degree:
                return f"<mroot>{_markup(body)}{_markup(degree)}</mroot>"
            return f"<msqrt>{_markup(body)}</msqrt>"
        case Scripts():
            return _scripts_markup(node)
        case Accent(body, mark):
            return f'<mover accent="true">{_markup(body)}<mo>{_SPACING_ACCENTS[mark]}</mo></mover>'
        case Fenced(left, body, right):
            left, right = (f'<mo stretchy="true">{side}</mo>' if side else "" for side in (left, right))
            return f"<mrow>{left}{_markup(body)}{right}</mrow>"


def _styled(markup: str, display: bool | None) -> str:
    return markup if display is None else f'<mstyle displaystyle="{str(display).lower()}">{markup}</mstyle>'


def _row_markup(nodes: tuple[Node, ...]) -> str:
    pieces = []
    before: Kind = "open"
    for node, kind in zip(nodes, kinds_in(nodes), strict=True):
        operand_before = before in ("letter", "number", "ordinary", "close")
        if (kind == "function" and operand_before) or (before == "function" and kind != "open"):
            pieces.append(_THIN_SPACE)
        is_sign = isinstance(node, Symbol) and node.kind != kind
        pieces.append(_markup(node).replace("<mo>", '<mo form="prefix">') if is_sign else _markup(node))
        before = kind
    return "".join(pieces)


def _symbol_markup(symbol: Symbol) -> str:
    text = escape(symbol.text)
    if symbol.height:
        return f'<mo minsize="{symbol.height}em" maxsize="{symbol.height}em">{text}</mo>'
    if symbol.text in BRACKETS:
        return f'<mo stretchy="false" lspace="0" rspace="0">{text}</mo>'
    if symbol.kind == "number":
        return f"<mn>{text}</mn>"
    if symbol.kind in ("letter", "function", "ordinary"):
        variant = {"italic": "", "upright": ' mathvariant="normal"', "bold": ' mathvariant="bold"'}
        return f"<mi{variant[symbol.slant]}>{text}</mi>"
    return f"<mo>{text}</mo>"


def _scripts_markup(node: Scripts) -> str:
    below = _markup(node.below) if node.below else ""
    above = _markup(node.above) if node.above else ""
    if node.primes:
        above = f"<mrow><mo>{'′' * node.primes}</mo>{above}</mrow>"
    has_limits = isinstance(node.base, Symbol) and node.base.text in ("∑", "∏")
    tags = ("munder", "mover", "munderover") if has_limits else ("msub", "msup", "msubsup")
    tag = tags[2 if below and above else 1 if above else 0]
    return f"<{tag}>{_markup(node.base)}{below}{above}</{tag}>"


def plain_text(node: Node) -> str:
    match node:
        case Symbol(text) | Words(text):
            return text.replace("⋅", "·")
        case Space(width):
            return " " if width > 0 else ""
        case Group(nodes):
            return _plain_row(nodes)
        case Fraction(top, bottom):
            return f"{plain_text(top) if _is_product(top) else _bracketed(top)}/{_bracketed(bottom)}"
        case Root(body, degree):
            order = plain_text(degree) if degree else "2"
            sign = {"2": "√", "3": "∛", "4": "∜"}.get(order)
            if sign is None:
                return f"({plain_text(body)})^(1/{order if order.isalnum() else f'({order})'})"
            return sign + (f"({plain_text(body)})" if isinstance(body, Scripts) else _bracketed(body))
        case Scripts(base, below, above, primes):
            text = (
                f"({plain_text(base)})" if _is_fraction(base) or isinstance(base, Root) else plain_text(base)
            )
            return text + "′" * primes + _script(below, "_", _LOWERED) + _script(above, "^", _RAISED)
        case Accent(body, mark):
            return _bracketed(body) + mark
        case Fenced(left, body, right):
            return left + plain_text(body) + right


def _plain_row(nodes: tuple[Node, ...]) -> str:
    kinds = kinds_in(nodes)
    text = ""
    for index, (node, kind) in enumerate(zip(nodes, kinds, strict=True)):
        piece = plain_text(node)
        if _is_fraction(node) and _touches_a_factor(nodes, index):
            piece = f"({piece})"
        elif kind in ("binary", "relation"):
            piece = f" {piece} "
        elif kind == "punctuation":
            piece += " "
        if index and _would_run_together(nodes[index - 1], text, kind, piece):
            text += " "
        text += piece
    return re.sub(" +", " ", text).strip()


def _would_run_together(before: Node, text: str, kind: Kind, piece: str) -> bool:
    if not piece[:1].isalnum() and kind != "large":
        return False
    if kind in ("function", "large", "number") and text[-1:].isalnum():
        return True
    open_ended = re.search(r"[_^√∛∜][\w.]+$", text[-40:]) is not None
    return open_ended or kind_of(before) in ("function", "large")


def _sign(node: Node) -> str:
    return node.text if isinstance(node, Symbol) else ""


def _is_fraction(node: Node) -> bool:
    if isinstance(node, Group):
        return len(node.nodes) == 1 and _is_fraction(node.nodes[0])
    return isinstance(node, Fraction)


def _touches_a_factor(nodes: tuple[Node, ...], index: int) -> bool:
    """Whether `a/b` needs brackets here, so that what follows is not read as part of `b`."""
    if index and (
        kind_of(nodes[index - 1]) in ("number", "function") or _sign(nodes[index - 1]) in ("/", "÷")
    ):
        return True
    after = next(
        (node for node in nodes[index + 1 :] if not (isinstance(node, Space) and node.width < 1)), None
    )
    if after is None or isinstance(after, Space) or _sign(after) == ".":
        return False
    return kind_of(after) not in ("binary", "relation", "close", "punctuation") or _sign(after) in _TIMES


def _is_product(node: Node) -> bool:
    nodes = node.nodes if isinstance(node, Group) else (node,)
    return not any(
        _is_fraction(part)
        or (isinstance(part, Group) and not _is_product(part))
        or (kind in ("binary", "relation", "large", "function") and _sign(part) not in _TIMES)
        for part, kind in zip(nodes, kinds_in(nodes), strict=True)
    )


def _bracketed(node: Node) -> str:
    while isinstance(node, Group) and len(node.nodes) == 1:
        node = node.nodes[0]
    return f"({plain_text(node)})" if isinstance(node, Group | Fraction) else plain_text(node)


def _script(node: Node | None, sign: str, small: dict[str, str]) -> str:
    text = plain_text(node) if node else ""
    if all(char in small for char in text):
        return "".join(small[char] for char in text)
    is_one_word = text.isalnum() and (sign == "_" or len(text) == 1)
    return f"{sign}{text}" if is_one_word else f"{sign}({text})"
