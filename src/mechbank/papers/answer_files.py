"""`answers.csv` and `answers.xlsx`, to be filled in. Nothing that somebody has typed is ever written over."""

import codecs
from collections.abc import Sequence
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank.papers.folder import ANSWERS, ANSWERS_WORKBOOK
from mechbank.papers.keys import labels
from mechbank.papers.sitting import Paper, Sitting
from mechbank.tables.reading import read_table
from mechbank.tables.writing import csv_bytes, write_csv, write_fill_in_workbook

_WRITERS = {ANSWERS: write_csv, ANSWERS_WORKBOOK: write_fill_in_workbook}
_WHO = ("student", "paper")


def write_answer_files(folder: Path, sitting: Sitting, late: Sequence[Paper] = ()) -> list[str]:
    """Write those that are missing, and give `late` papers a row. Returns what is left for a person to do."""
    header = (*_WHO, *labels(sitting))
    left = []
    for name, write in _WRITERS.items():
        path = folder / name
        if not path.exists() or (late and _is_untouched(path, sitting)):
            write(path, [header, *_blank_rows(sitting.papers, header)])
        elif late and (lacking := _without_rows(path, late)) and not _append(path, header, lacking):
            rows = "; ".join(f"student {paper.student}, paper {paper.code}" for paper in lacking)
            left.append(
                f"{path} has been edited, so it is left as it is. If you use it, add a row for: {rows}."
            )
    return left


def _blank_rows(papers: Sequence[Paper], header: Sequence[str]) -> list[tuple[str, ...]]:
    return [(paper.student, paper.code, *[""] * (len(header) - len(_WHO))) for paper in papers]


def _is_untouched(path: Path, sitting: Sitting) -> bool:
    try:
        table = read_table(path, _WHO)
    except InputError:
        return False
    ours = _blank_rows(sitting.papers[: len(table.rows)], table.header)
    plain = not table.notices and set(table.header) <= {*_WHO, *labels(sitting)}
    return plain and [row.cells for row in table.rows] == ours


def _without_rows(path: Path, papers: Sequence[Paper]) -> list[Paper]:
    try:
        cells = {cell for row in read_table(path, _WHO).rows for cell in row.cells}
    except InputError:
        return list(papers)
    return [paper for paper in papers if paper.code not in cells]


def _append(path: Path, header: Sequence[str], papers: Sequence[Paper]) -> bool:
    """Add rows after the very bytes that are there, if the file still has our columns and encoding."""
    old = path.read_bytes()
    rows = csv_bytes(_blank_rows(papers, header)).removeprefix(codecs.BOM_UTF8)
    first_line = old.removeprefix(codecs.BOM_UTF8).splitlines()[:1]
    if first_line != csv_bytes([header]).splitlines():
        return False
    if not (rows.isascii() or old.startswith(codecs.BOM_UTF8)):
        if not old.isascii():
            return False
        old = codecs.BOM_UTF8 + old
    write_whole(path, old + (b"" if old.endswith((b"\n", b"\r")) else b"\r\n") + rows)
    return True
