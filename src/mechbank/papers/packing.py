"""Frozen dataclasses as JSON tables, in which each distinct object and text is stored once.

A table is named for its class and has a column for each field. A text is its index in `texts`; another object
is its row in its own table. A field that has no column takes its default, so classes can gain fields.
"""

from collections.abc import Callable
from dataclasses import fields, is_dataclass
from operator import attrgetter
from types import NoneType, UnionType
from typing import Any, Literal, get_args, get_origin, get_type_hints

Convert = Callable[[Any], Any]


def _is_text(hint: Any) -> bool:
    return hint is str or get_origin(hint) is Literal


class Packer:
    def __init__(self) -> None:
        self._texts: dict[str, int] = {}
        self._rows: dict[Any, dict[tuple[Any, ...], int]] = {}

    def packer(self, hint: Any) -> Convert:
        """A function from a value of this type to its stored form, which it adds to the tables."""
        if _is_text(hint):
            return lambda text: self._texts.setdefault(text, len(self._texts))
        if is_dataclass(hint):
            return self._row_packer(hint)
        if get_origin(hint) is tuple:
            each = self.packer(get_args(hint)[0])
            return lambda values: tuple(map(each, values))
        if get_origin(hint) is dict:
            key, value = map(self.packer, get_args(hint))
            return lambda mapping: (tuple(map(key, mapping)), tuple(map(value, mapping.values())))
        return lambda plain: plain

    def _row_packer(self, cls: Any) -> Convert:
        rows = self._rows.setdefault(cls, {})
        columns = [(attrgetter(name), self.packer(hint)) for name, hint in get_type_hints(cls).items()]
        return lambda one: rows.setdefault(tuple([pack(get(one)) for get, pack in columns]), len(rows))

    def tables(self) -> dict[str, Any]:
        tables = {
            cls.__name__: {field.name: [row[at] for row in rows] for at, field in enumerate(fields(cls))}
            for cls, rows in self._rows.items()
        }
        return {"texts": list(self._texts), **tables}


class Unpacker:
    """Tables that do not fit the classes raise LookupError, TypeError or ValueError."""

    def __init__(self, tables: dict[str, Any]) -> None:
        self._tables = tables
        self._objects: dict[Any, list[Any]] = {}
        _require(tables["texts"], {str})

    def unpacker(self, hint: Any) -> Convert:
        if _is_text(hint) or is_dataclass(hint):
            table: list[Any] = self._tables["texts"] if _is_text(hint) else self._table(hint)
            return table.__getitem__
        if get_origin(hint) is tuple:
            each = self.unpacker(get_args(hint)[0])
            return lambda values: tuple(map(each, values))
        if get_origin(hint) is dict:
            key, value = map(self.unpacker, get_args(hint))
            return lambda pair: dict(zip(map(key, pair[0]), map(value, pair[1]), strict=True))
        return float

    def _table(self, cls: Any) -> list[Any]:
        if cls not in self._objects:
            hints = get_type_hints(cls)
            stored = self._tables[cls.__name__]
            columns = [self._column(hints[name], values) for name, values in stored.items()]
            rows = zip(*columns, strict=True)
            if list(stored) == list(hints):
                self._objects[cls] = [cls(*row) for row in rows]
            else:
                self._objects[cls] = [cls(**dict(zip(stored, row, strict=True))) for row in rows]
        return self._objects[cls]

    def _column(self, hint: Any, values: list[Any]) -> list[Any]:
        kinds = set(get_args(hint)) if isinstance(hint, UnionType) else {hint}
        if hint is not str and kinds <= {bool, int, float, str, NoneType}:
            _require(values, kinds | {int} if float in kinds else kinds)
            return values
        return list(map(self.unpacker(hint), values))


def _require(values: list[Any], kinds: set[Any]) -> None:
    if not set(map(type, values)) <= kinds:
        raise TypeError("a value is of the wrong kind")
