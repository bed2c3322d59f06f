"""The tables in `results/`, and replacing that folder as a whole."""

import shutil
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.numerals import round_places
from mechbank._support.units import quantity_text
from mechbank.marking.scripts import MarkedPart, MarkedScript
from mechbank.tables.writing import write_csv, write_xlsx

RESULTS = Path("results")
GRADEBOOK = "gradebook-"
"""Starts the name of a file that is made from the results, and so must go when they are replaced."""
Cell = str | int | float | None


def mark_cell(marks: float | None) -> int | float | None:
    if marks is None:
        return None
    return int(marks) if marks % 1 == 0 else round_places(marks, 4)


def key_text(marked: MarkedPart) -> str:
    variant = marked.item.variant
    if marked.part.kind == "number":
        answer = variant.answer(marked.part.answer)
        return quantity_text(answer.value, answer.unit).replace("\u00a0", " ")
    return " or ".join(variant.key_letter) if marked.part.kind == "choice" else ""


def write_tables(folder: Path, marked: Sequence[MarkedScript]) -> None:
    marks = list(_marks(marked))
    write_csv(folder / "marks.csv", marks)
    write_xlsx(folder / "marks.xlsx", {"Marks": marks})
    write_csv(folder / "details.csv", _details(marked))


def _marks(marked: Sequence[MarkedScript]) -> Iterator[list[Cell]]:
    sections = list(dict.fromkeys(letter for one in marked for letter in one.sections))
    sections = sections if len(sections) > 1 else []
    identities = sorted({kind for one in marked for kind in one.script.identities})
    yield [
        *("student", "name", "paper", "total", "out_of", "pending", "status", "percent"),
        *(f"section_{letter}" for letter in sections),
        *identities,
    ]
    for one in marked:
        script = one.script
        percent = round_places(100 * one.total / one.out_of, 1) if one.out_of else None
        yield [
            *(script.student, script.name, script.paper),
            *map(mark_cell, (one.total, one.out_of, one.pending)),
            one.status,
            None if one.status == "absent" else percent,
            *(mark_cell(one.sections.get(letter)) for letter in sections),
            *(script.identities.get(kind, "") for kind in identities),
        ]


def _details(marked: Sequence[MarkedScript]) -> Iterator[Sequence[Cell]]:
    yield (
        *("student", "question", "typed", "verdict", "marks", "reason"),
        *("out_of", "counted", "key", "mistake", "item", "paper"),
    )
    for one in marked:
        for part in one.parts:
            outcome = part.outcome
            yield (
                *(one.script.student, part.part.label, part.typed, outcome.verdict),
                *(mark_cell(outcome.marks), outcome.reason, mark_cell(part.out_of)),
                *("yes" if part.counted else "no", key_text(part), "; ".join(outcome.mistakes)),
                *(part.name, one.script.paper),
            )


@contextmanager
def replacing_results(folder: Path) -> Iterator[Path]:
    """Yield an empty folder that takes the place of `results/` only if the block ends well."""
    results, new, old = folder / RESULTS, folder / ".results.new", folder / ".results.old"
    if old.exists() and not results.exists():
        old.rename(results)  # A run was killed between the two moves below.
    for leftover in (new, old):
        shutil.rmtree(leftover, ignore_errors=True)
    new.mkdir()
    try:
        yield new
        _swap(results, new, old)
    finally:
        shutil.rmtree(new, ignore_errors=True)
    shutil.rmtree(old, ignore_errors=True)


def _swap(results: Path, new: Path, old: Path) -> None:
    try:
        if results.exists():
            results.rename(old)
        new.rename(results)
    except OSError as error:
        if old.exists():
            old.rename(results)
        mend = "Close any of its files that are open, then run the command again"
        raise InputError(f"could not be replaced ({error.strerror})", mend, results) from error
