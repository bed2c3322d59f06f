"""The kinds of value that a figure takes, and the check of a call against its annotations."""

import math
from collections.abc import Sequence
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

Positive = Annotated[float, "a number above zero"]
Tag = float | str | None
"""Something to label: a Measure, a symbol, or a plain number or None, which print nothing."""
Size = Positive | str | None
"""A Tag that may also set a proportion."""

_NAMES = {float: "a finite number", str: "text"}


def fits(value: object, kind: Any) -> bool:
    origin, parts = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return any(fits(value, part) for part in parts)
    if origin is Literal:
        return isinstance(value, str) and value in parts
    if origin is Sequence:
        return isinstance(value, list | tuple) and all(fits(each, parts[0]) for each in value)
    if kind is float or origin is Annotated:
        return isinstance(value, int | float) and math.isfinite(value) and (kind is float or value > 0)
    return isinstance(value, kind)


def describe(kind: Any) -> str:
    origin, parts = get_origin(kind), get_args(kind)
    if origin in (Union, UnionType):
        return " or ".join(describe(part) for part in parts if part is not NoneType)
    if origin is Literal:
        return "one of " + ", ".join(f"'{part}'" for part in parts)
    if origin is Sequence:
        return f"a list, each item {describe(parts[0])}"
    if origin is Annotated:
        return str(parts[1])
    return _NAMES.get(kind) or f"a {kind.__name__.lower()}"
