"""Reading users' YAML: within limits, with line numbers, and without PyYAML's surprises.

`15e6` is a number, `no` and `2026-12-21` are text, and a repeated key is an error.
"""

import codecs
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import yaml

from mechbank._support.errors import InputError

if TYPE_CHECKING:
    from pydantic import BaseModel

MAX_BYTES = 256_000
MAX_DEPTH = 20
MAX_VALUES = 20_000
"""Counted with every alias expanded, as is MAX_BYTES for the text that the values hold."""

Location = tuple[str | int, ...]
Model = TypeVar("Model", bound="BaseModel")

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_INTEGER = re.compile(r"[-+]?(0|[1-9][0-9]{0,17})")
_DECIMAL = re.compile(r"[-+]?((0|[1-9][0-9]{0,30})(\.[0-9]{1,30})?|\.[0-9]{1,30})([eE][-+]?[0-9]{1,2})?")
_PASTED_SPACE = re.compile(r"^ *(-|\w+:)?\u00a0", re.MULTILINE)
_WORDS = {"true": True, "True": True, "false": False, "False": False, "null": None, "~": None, "": None}


@dataclass(frozen=True)
class Document:
    file: str
    data: dict[str, Any]
    lines: dict[Location, int]

    def place(self, location: Sequence[str | int]) -> str:
        """'line 12 (steps.I.unit)', for the nearest part of the location that is in the file."""
        found: Location = ()
        for part in location:
            if (*found, part) in self.lines:
                found = (*found, part)
        path = ".".join(str(part + 1 if isinstance(part, int) else part) for part in found)
        return f"line {self.lines[found]} ({path})" if found else "line 1"

    def error(self, location: Sequence[str | int], problem: str, mend: str) -> InputError:
        return InputError(problem, mend, self.file, self.place(location))

    def validate(self, model: type[Model]) -> Model:
        """The document as a Pydantic model, or its first fault in plain words."""
        from pydantic import ValidationError

        from mechbank._support.validation import explain

        try:
            return model.model_validate(self.data)
        except ValidationError as error:
            raise self.error(*explain(error, model)) from None


def read_text(path: Path) -> str:
    """A YAML file's text, from UTF-8 or from UTF-16 with a byte-order mark."""
    try:
        if path.exists() and not path.is_file():
            raise InputError("is not an ordinary file", "Give the path of a YAML file", path)
        with path.open("rb") as file:
            raw = file.read(MAX_BYTES + 1)
    except OSError as error:
        raise InputError(f"cannot be read ({error.strerror})", "Check the path", path) from None
    if len(raw) > MAX_BYTES:
        raise InputError(f"is over the limit of {MAX_BYTES // 1000} kB", "Shorten it", path)
    encoding = "utf-16" if raw.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else "utf-8-sig"
    try:
        return raw.decode(encoding).replace("\r\n", "\n")
    except UnicodeDecodeError as error:
        line = raw.count(b"\n", 0, error.start) + 1
        raise InputError("is not UTF-8 text", "Save it again as UTF-8", path, f"line {line}") from None


def read_yaml(path: Path) -> Document:
    return parse_yaml(read_text(path), str(path))


def parse_yaml(text: str, file: str) -> Document:
    if "\u00a0" in text and (pasted := _PASTED_SPACE.search(text)):
        line = text.count("\n", 0, pasted.start()) + 1
        problem = "a no-break space, as a word processor makes, stands where YAML needs a plain one"
        raise InputError(problem, "Type the line's spaces again", file, f"line {line}")
    try:
        return _Builder(yaml.parse(text, Loader=_LOADER), file).document()
    except (yaml.YAMLError, UnicodeError) as error:
        mark = getattr(error, "problem_mark", None)
        problem = getattr(error, "problem", None) or getattr(error, "reason", "unreadable text")
        raise InputError(
            f"this is not valid YAML ({problem})",
            "Check the indentation (spaces, not tabs) and the brackets, and put single quotes round "
            "text that holds ': ' or starts with a brace",
            file,
            f"line {mark.line + 1}" if mark else "",
        ) from None


class _Builder:
    """Builds values from the parser's events, so that limits apply before anything grows."""

    def __init__(self, events: Iterator[Any], file: str) -> None:
        self.events = events
        self.file = file
        self.lines: dict[Location, int] = {}
        self.anchors: dict[str, tuple[Any, int, int, int]] = {}
        self.values = 0
        self.characters = 0
        self.deepest = 0

    def document(self) -> Document:
        found: list[Any] = []
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                if found:
                    raise self.refuse(event, "a second document starts here", "Keep one to a file")
                found.append(self.build(next(self.events), ()))
        if not found or not isinstance(found[0], dict):
            raise InputError(
                "holds no settings", "Write lines of the form 'name: value'", self.file, "line 1"
            )
        return Document(self.file, found[0], self.lines)

    def refuse(self, event: Any, problem: str, mend: str) -> InputError:
        return InputError(problem, mend, self.file, f"line {_line_of(event)}")

    def grow(self, event: Any, values: int, characters: int, depth: int) -> None:
        self.values += values
        self.characters += characters
        self.deepest = max(self.deepest, depth)
        if depth > MAX_DEPTH:
            raise self.refuse(event, f"is nested over the limit of {MAX_DEPTH} levels", "Flatten it")
        if self.values > MAX_VALUES or self.characters > MAX_BYTES:
            limit = f"{MAX_VALUES} values or {MAX_BYTES // 1000} kB"
            raise self.refuse(event, f"is over the limit of {limit}, with aliases expanded", "Shorten it")

    def build(self, event: Any, location: Location) -> Any:
        self.lines.setdefault(location, _line_of(event))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.refuse(
                    event,
                    f"'*{event.anchor}' names no earlier anchor",
                    "Put quotes round text that starts with *",
                )
            value, values, characters, height = self.anchors[event.anchor]
            self.grow(event, values, characters, len(location) + height)
            return value
        if event.tag:
            raise self.refuse(event, "YAML tags are not allowed", "Remove the tag, or put the text in quotes")
        before = self.values, self.characters
        self.grow(event, 1, len(getattr(event, "value", "")), len(location))
        if isinstance(event, yaml.ScalarEvent):
            value = event.value if event.style else _plain_scalar(event.value)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.build(item, (*location, len(value))))
        else:
            value = self.mapping(location)
        if event.anchor:
            size = self.values - before[0], self.characters - before[1]
            self.anchors[event.anchor] = value, *size, self.deepest - len(location)
        return value

    def mapping(self, location: Location) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(self.events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise self.refuse(
                    key, "a key must be plain text", "Put single quotes round text that starts with {{"
                )
            if key.value in mapping:
                first = self.lines[(*location, key.value)]
                raise self.refuse(key, f"'{key.value}' is repeated from line {first}", "Rename or remove one")
            self.lines[(*location, key.value)] = _line_of(key)
            mapping[key.value] = self.build(next(self.events), (*location, key.value))
        return mapping


def _line_of(event: Any) -> int:
    return int(event.start_mark.line) + 1


def _plain_scalar(text: str) -> Any:
    if text in _WORDS:
        return _WORDS[text]
    if _INTEGER.fullmatch(text):
        return int(text)
    return float(text) if _DECIMAL.fullmatch(text) else text
