"""A bank: a folder with a folder of templates for each topic."""

from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from mechbank._support.errors import InputError, suggest
from mechbank._support.resources import PACKAGED_BANK
from mechbank._support.yamlfiles import parse_yaml, read_text

if TYPE_CHECKING:
    from mechbank.problems.template import Template


@dataclass(frozen=True, slots=True)
class Entry:
    """What can be told of a template without compiling it."""

    id: str
    topic: str
    type: str
    title: str
    extra: bool
    path: Path
    source: str


class Bank:
    def __init__(self, path: Path) -> None:
        self.path = path

    @cached_property
    def contents(self) -> tuple[dict[str, Entry], list[InputError]]:
        """The entries by id, and an error for each file that could not be read."""
        found: dict[str, Entry] = {}
        errors: list[InputError] = []
        root = self.path.resolve()
        for path in sorted(self.path.glob("*/**/*.*")):
            parts = path.relative_to(self.path).parts
            hidden = any(part.startswith(".") for part in parts)
            if path.suffix.lower() not in (".yaml", ".yml") or parts[0] == "blueprints" or hidden:
                continue
            try:
                if not path.resolve().is_relative_to(root):
                    raise InputError("is a link to a file outside the bank", "Copy the file in instead", path)
                entry = _entry(path, parts[0])
                if entry.id in found:
                    problem = f"the id {entry.id} is also that of {found[entry.id].path}"
                    raise InputError(problem, "Give one of them another id", path, "id")
                found[entry.id] = entry
            except InputError as error:
                errors.append(error)
        return dict(sorted(found.items())), errors

    def entries(self) -> list[Entry]:
        """In order of id. One unreadable file stops this, since a paper drawn without it would differ."""
        found, errors = self.contents
        if errors:
            raise errors[0]
        return list(found.values())

    def entry(self, item: str) -> Entry:
        found, errors = self.contents
        for error in errors:
            if item not in found or f"the id {item} " in error.problem:
                raise error
        if item not in found:
            mend = suggest(item, found) + "'mechbank list' shows the ids"
            raise InputError(f"there is no item '{item}'", mend, self.path)
        return found[item]

    def template(self, item: str) -> "Template":
        from mechbank.problems.template import parse_template

        entry = self.entry(item)
        return parse_template(entry.source, str(entry.path), entry.topic)

    def templates(self) -> "list[Template]":
        return [self.template(entry.id) for entry in self.entries()]

    def select(self, topic: str | None = None, type: str | None = None) -> list[Entry]:
        entries = self.entries()
        topics = sorted({entry.topic for entry in entries})
        if topic is not None and topic not in topics:
            mend = f"{suggest(topic, topics)}The topics are {', '.join(topics)}"
            raise InputError(f"there is no topic '{topic}'", mend, self.path)
        return [entry for entry in entries if topic in (None, entry.topic) and type in (None, entry.type)]


def open_bank(option: Path | None) -> Bank:
    """The bank of `--bank` (or the one inside it, as `init` leaves it), else `./bank`, else ours."""
    if option is None:
        return Bank(Path("bank") if Path("bank").is_dir() else PACKAGED_BANK)
    if not option.is_dir():
        raise InputError(
            "is not a folder", "Give --bank the folder that holds course.yaml and the topics", option
        )
    inner = option / "bank"
    return Bank(
        inner if (inner / "course.yaml").is_file() and not (option / "course.yaml").exists() else option
    )


def _entry(path: Path, topic: str) -> Entry:
    source = read_text(path)
    document = parse_yaml(source, str(path))
    data = document.data
    for key in ("id", "title", "type"):
        if not isinstance(data.get(key), str | int):
            raise document.error(
                [key], f"'{key}' is missing, or is not text", "Every template needs an id, a title and a type"
            )
    if data["type"] not in ("A", "B", "C"):
        raise document.error(["type"], f"'{data['type']}' is not a type", "Use A, B or C")
    extra = str(data.get("extra")).lower() in ("true", "yes", "on", "y", "t", "1")
    return Entry(str(data["id"]), topic, data["type"], str(data["title"]), extra, path, source)
