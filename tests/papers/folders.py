"""Looking into a sitting's folder."""

import csv

from mechbank.papers.folder import paper_file
from mechbank.papers.record import read_sitting


def files_in(folder):
    """The bytes of every file but the lock, by its path in the folder."""
    found = (path for path in sorted(folder.rglob("*")) if path.is_file() and path.name != ".lock")
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in found}


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


def paper_files(folder):
    return [folder / paper_file(paper.code) for paper in read_sitting(folder).papers]
