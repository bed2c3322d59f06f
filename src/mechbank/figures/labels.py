"""What a figure may say about a value, set as runs of upright, italic and subscript text."""

import math
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from functools import lru_cache
from typing import TypeGuard

from mechbank._support.errors import InputError
from mechbank._support.numerals import MINUS
from mechbank.figures.arguments import Tag
from mechbank.figures.drawing import Text
from mechbank.figures.fonts import ASCENT, DESCENT, text_box, text_width
from mechbank.figures.geometry import clamp
from mechbank.figures.registry import Measure, figure

SIZE = 8.5
DIAMETER = "Ø{}"
_SUBSCRIPT_SIZE, _SUBSCRIPT_DROP, _LINE_GAP = 6.2, 1.8, 1.8
_LETTER = "A-Za-zΑ-ω"
_SYMBOL = re.compile(
    rf"_\{{(?P<braced>[^}}]+)\}}|_(?P<sub>[{_LETTER}0-9_]+)|(?<=[{_LETTER}])(?P<index>\d+)"
    rf"|(?P<word>[A-Z]?[a-z]{{3,}})|(?P<letters>[{_LETTER}]+)|[^{_LETTER}_]+|_"
)

Run = tuple[str, bool, bool]
"""Its text, whether it is italic, and whether it is a subscript."""


@dataclass(frozen=True, slots=True)
class Words:
    """A label, with its top left corner at the origin. It is false when it says nothing."""

    texts: tuple[Text, ...] = ()
    width: float = 0.0
    height: float = 0.0

    def __bool__(self) -> bool:
        return bool(self.texts)


def moved(texts: Iterable[Text], by: complex) -> list[Text]:
    return [Text(text.x + by.real, text.y + by.imag, text.text, text.size, text.italic) for text in texts]


def _symbol_runs(spelling: str) -> Iterator[Run]:
    for match in _SYMBOL.finditer(spelling):
        if subscript := match["braced"] or match["sub"] or match["index"]:
            yield subscript.replace("_", ","), len(subscript) == 1 and subscript.isalpha(), True
        else:
            yield match[0], bool(match["letters"]), False


@lru_cache(maxsize=4096)
def _set(runs: tuple[Run, ...]) -> Words:
    merged: list[Run] = []
    for text, italic, lowered in runs:
        if merged and merged[-1][1:] == (italic, lowered):
            text = merged.pop()[0] + text
        merged.append((text, italic, lowered))
    texts, x = [], 0.0
    for text, italic, lowered in merged:
        size = _SUBSCRIPT_SIZE if lowered else SIZE
        if text.strip():
            indent = text_width(text[: len(text) - len(text.lstrip())], size, italic)
            texts.append(
                Text(x + indent, ASCENT * SIZE + _SUBSCRIPT_DROP * lowered, text.strip(), size, italic)
            )
        x += text_width(text, size, italic)
    return Words(tuple(texts), x, max([(ASCENT + DESCENT) * SIZE, *(text_box(t).bottom for t in texts)]))


def prose(text: str) -> Words:
    return _set(((text, False, False),))


def is_given(value: object) -> TypeGuard[Measure]:
    return isinstance(value, Measure) and bool(value.label)


def _runs_of(value: Tag) -> tuple[Run, ...]:
    if is_given(value):
        return ((value.label, False, False),)
    if isinstance(value, Measure):
        return tuple(_symbol_runs(value.symbol))
    return tuple(_symbol_runs(value)) if isinstance(value, str) else ()


def wording(value: Tag, given: str = "{}", symbolic: str = "{}") -> Words:
    """A given's label or a symbol, put into the pattern for its kind. A plain number says nothing."""
    runs = _runs_of(value)
    if not runs:
        return Words()
    before, after = (given if is_given(value) else symbolic).split("{}")
    return _set((*_symbol_runs(before), *runs, *_symbol_runs(after)))


def named(value: Tag, pattern: str) -> Words:
    """The value in a phrase such as `{} coils`, whether it is given or symbolic."""
    return wording(value, pattern, pattern)


def magnitude(value: Tag) -> Words:
    """For a load, whose arrow shows its sign."""
    return prose(value.label.lstrip(MINUS + "-")) if is_given(value) else wording(value)


def joined(first: Words, link: str, second: Words) -> Words:
    """The two on one line, with the link between them only if both say something."""
    if not (first and second):
        return first or second
    between = prose(link)
    texts = (
        *first.texts,
        *moved(between.texts, first.width),
        *moved(second.texts, first.width + between.width),
    )
    return Words(texts, first.width + between.width + second.width, max(first.height, second.height))


def stacked(*lines: Words) -> Words:
    texts: list[Text] = []
    y = 0.0
    for line in filter(None, lines):
        texts += moved(line.texts, y * 1j)
        y += line.height + _LINE_GAP
    return Words(tuple(texts), max(line.width for line in lines), y - _LINE_GAP) if texts else Words()


def proportion(part: Tag, whole: Tag, low: float, usual: float, high: float) -> float:
    """The ratio of two givens, kept legible. Any other is `usual`, so that no answer can be scaled off."""
    return clamp(part / whole, low, high) if is_given(part) and is_given(whole) and whole else usual


@figure
def label(value: float, *parts: float | str) -> Measure:
    """Give a number the label of an equal given, or a symbol joined from text, givens and symbols."""
    if not parts or not all(_runs_of(part) for part in parts):
        raise InputError("label needs text, a given or a symbol to print", "Write it like label(2 * W, '2W')")
    first = parts[0]
    if len(parts) == 1 and is_given(first):
        if not math.isclose(abs(value), abs(first)):
            raise InputError(
                f"label would print {first.label} on a different value", "Give it a symbol instead"
            )
        return Measure(value, first.label, first.unit, first.symbol)
    spellings = (part.label or part.symbol if isinstance(part, Measure) else str(part) for part in parts)
    return Measure(value, symbol="".join(spellings))
