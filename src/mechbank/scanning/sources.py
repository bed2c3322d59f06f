"""From the files and folders that a lecturer names to the pages in them."""

import hashlib
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from mechbank._support.errors import InputError
from mechbank.papers.folder import EXAMINER, STUDENTS
from mechbank.scanning.images import count_pages
from mechbank.scanning.ledger import LEDGER, PAGES, PICTURES, REVIEW_PAGE

# The last three are not read, but somebody meant them as scans, so they are refused by name.
_SCAN_SUFFIXES = (".pdf", ".tif", ".tiff", ".png", ".jpg", ".jpeg", ".heic", ".webp", ".bmp")
_OUR_OWN = (STUDENTS, EXAMINER, Path("results"), Path("replaced"), PICTURES, LEDGER, PAGES, REVIEW_PAGE)


class Source(NamedTuple):
    """One page of one file."""

    id: str
    name: str
    path: Path
    place: int


@dataclass
class Files:
    scans: list[Path] = field(default_factory=list)
    decisions: list[Path] = field(default_factory=list)
    skipped: list[Path] = field(default_factory=list)


def gather_files(folder: Path, named: Sequence[Path]) -> Files:
    files = Files()
    for path in dict.fromkeys(named):
        if path.is_dir():
            inside = list(_files_in(path, folder))
            scans = [one for one in inside if one.suffix.lower() in _SCAN_SUFFIXES]
            if not scans:
                raise InputError(
                    "holds no PDF, TIFF, PNG or JPEG", "Give the folder with the scans in it", path
                )
            files.scans += scans
            files.skipped += [one for one in inside if one.suffix.lower() not in _SCAN_SUFFIXES]
        elif not path.is_file():
            raise InputError("there is no such file or folder", "Check the path", path)
        else:
            (files.decisions if path.suffix.lower() == ".csv" else files.scans).append(path)
    files.scans = list({path.resolve(): path for path in files.scans}.values())
    return files


def _files_in(named: Path, folder: Path) -> Iterator[Path]:
    """`rglob` would pass silently over linked folders, broken links and folders that cannot be opened."""
    ours = [own for part in _OUR_OWN if not named.resolve().is_relative_to(own := (folder / part).resolve())]
    waiting, visited = [named], set()
    while waiting:
        path = waiting.pop()
        if (real := Path(os.path.realpath(path))) in visited or any(map(real.is_relative_to, ours)):
            continue
        visited.add(real)
        if path.is_dir():
            waiting += sorted((one for one in path.iterdir() if not one.name.startswith(".")), reverse=True)
        elif path.is_file() or path.is_symlink():
            yield path


def name_of(path: Path) -> str:
    """A file's name need not be valid text."""
    return str(path).encode(errors="replace").decode()


def id_of(*parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:16]


def pages_in(path: Path) -> list[Source]:
    count = count_pages(path)
    with path.open("rb") as file:
        digest = hashlib.file_digest(file, "sha256").hexdigest()
    return [
        Source(
            id_of(digest, place), name_of(path) + (f", page {place + 1}" if count > 1 else ""), path, place
        )
        for place in range(count)
    ]
