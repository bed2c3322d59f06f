"""`results/marked.zip`: the answer files as they were marked, and the marks that they got.

A regrade works from it, so it compares like with like even if the files have since been edited or moved.
"""

import hashlib
import json
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from pydantic import TypeAdapter

from mechbank._support.errors import InputError
from mechbank.marking.grading import Graded, Order
from mechbank.marking.results import GRADEBOOK
from mechbank.marking.scripts import Attempt, MarkedScript

SNAPSHOT = "marked.zip"
FORMAT = 1
_INDEX = "marked.json"
_LITTER = (".", "~$", "Thumbs.db")
"""What spreadsheets and file browsers leave behind."""


@dataclass(frozen=True)
class Scored:
    paper: str
    total: float
    out_of: float
    parts: dict[str, float | None]


@dataclass(frozen=True)
class Snapshot:
    files: list[str]
    attempt: Attempt | None
    all_marked: bool
    marks: dict[str, Scored]
    checksums: dict[str, str]
    """Of every other file in the results."""
    format: int = FORMAT


def scores(marked: Sequence[MarkedScript]) -> dict[str, Scored]:
    """By student, and by attempt too where one has several."""
    seen: Counter[str] = Counter()
    found = {}
    for one in marked:
        seen[who := one.script.who] += 1
        parts = {part.part.label: part.outcome.marks for part in one.parts}
        name = who if seen[who] == 1 else f"{who} (attempt {seen[who]})"
        found[name] = Scored(one.script.paper, one.total, one.out_of, parts)
    return found


def write_snapshot(results: Path, graded: Graded, contents: Sequence[bytes]) -> None:
    order = graded.order
    names = [path.name for path in order.files]
    snapshot = Snapshot(names, order.attempt, order.all_marked, scores(graded.marked), _checksums(results))
    members = {_INDEX: TypeAdapter(Snapshot).dump_json(snapshot)}
    members |= {
        f"{place}/{name}": one for place, (name, one) in enumerate(zip(names, contents, strict=True), 1)
    }
    with zipfile.ZipFile(results / SNAPSHOT, "w") as archive:
        for name, content in members.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)


@contextmanager
def opened_snapshot(results: Path) -> Iterator[tuple[Snapshot, Order]]:
    """With the order to mark its files again, which last until the block ends."""
    with TemporaryDirectory(prefix="mechbank-") as scratch:
        with _reading(results) as archive:
            snapshot = _index(archive)
            members = (f"{place}/{name}" for place, name in enumerate(snapshot.files, 1))
            files = tuple(Path(archive.extract(member, scratch)) for member in members)
        yield snapshot, Order(files, snapshot.attempt, snapshot.all_marked)


def edited_files(results: Path) -> list[str]:
    """What somebody has changed in the results, or added to them."""
    try:
        with _reading(results) as archive:
            ours = _index(archive).checksums
    except InputError:
        ours = {}
    return [name for name, checksum in _checksums(results).items() if ours.get(name) != checksum]


@contextmanager
def _reading(results: Path) -> Iterator[zipfile.ZipFile]:
    try:
        with zipfile.ZipFile(results / SNAPSHOT) as archive:
            yield archive
    except (OSError, ValueError, LookupError, TypeError, zipfile.BadZipFile, zlib.error) as error:
        mend = "Run 'mechbank grade' again, and then this"
        raise InputError(
            "is missing or damaged, or a newer mechbank wrote it", mend, results / SNAPSHOT
        ) from error


def _index(archive: zipfile.ZipFile) -> Snapshot:
    stored = json.loads(archive.read(_INDEX))
    if stored["format"] != FORMAT:
        raise ValueError("another format")
    return TypeAdapter(Snapshot).validate_python(stored)


def _checksums(results: Path) -> dict[str, str]:
    return {
        path.relative_to(results).as_posix(): hashlib.sha256(path.read_bytes()).hexdigest()
        for path in sorted(results.rglob("*"))
        if path.is_file() and not path.name.startswith((SNAPSHOT, GRADEBOOK, *_LITTER))
    }
