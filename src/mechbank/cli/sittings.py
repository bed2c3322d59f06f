"""What `make`, `add` and `print` share. Import it inside a command: it is slow to load."""

from collections.abc import Collection
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.cli.shared import progress, warn
from mechbank.papers.folder import (
    ANSWER_SHEETS,
    ANSWERS,
    CLASS_PAPERS,
    COMPACT_KEYS,
    KEYS,
    SOLUTIONS,
    paper_file,
)
from mechbank.papers.sitting import Paper, Sitting
from mechbank.tables.roster import Student, read_roster


def tell(*notices: str) -> None:
    for notice in notices:
        warn(notice)


def students_in(path: Path) -> tuple[Student, ...]:
    roster = read_roster(path)
    tell(*roster.notices)
    return roster.students


def require_printer() -> None:
    from mechbank.printing.run import require_pango

    require_pango()


def print_missing(
    folder: Path,
    sitting: Sitting,
    bank_path: Path,
    jobs: int | None,
    *,
    solutions: Collection[str] = (),
    again: Collection[str] = (),
    bundle: int | None = None,
) -> None:
    """Print the PDFs that the folder lacks, and those asked for. One that fails does not stop the others."""
    from mechbank.printing.run import print_sitting, templates_beside
    from mechbank.scanning.sheets import write_answer_sheets

    printed = print_sitting(
        folder,
        sitting,
        templates=templates_beside(bank_path),
        solutions=solutions,
        again=again,
        bundle=bundle,
        jobs=jobs,
        progress=progress,
    )
    failures = list(printed.failures)
    if not (folder / ANSWER_SHEETS).exists():
        try:
            write_answer_sheets(folder, sitting)
        except InputError as error:
            failures.append(str(error))
    tell(*printed.warnings, *failures)
    if failures:
        raise InputError(
            "some files could not be printed, for the reasons above; the others are kept",
            "Mend that, then run the same command again",
            folder,
        )


def whereabouts(folder: Path, sitting: Sitting, papers: Collection[Paper]) -> list[str]:
    """A line for each of these papers, with what to print for it alone."""
    from mechbank.scanning.layout import pages_of

    codes, lines, last = {paper.code for paper in papers}, [], 0
    for paper in sitting.papers:
        first, last = last + 1, last + len(pages_of(sitting, paper))
        if paper.code in codes:
            line = f"{paper.student}: paper {paper.code}" if paper.student else f"Paper {paper.code}"
            if (file := folder / paper_file(paper.code)).exists():
                pages = f"page {first}" if first == last else f"pages {first}-{last}"
                line += f" is {file}, with {pages} of {ANSWER_SHEETS.name}"
            lines.append(line)
    return lines


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def summary(folder: Path, sitting: Sitting) -> str:
    papers = counted(len(sitting.papers), "paper")
    if 0 < sitting.dealt < len(sitting.papers):
        papers += f" in {counted(sitting.dealt, 'version')}"
    marks = sitting.versions[sitting.papers[0].version].marks
    headline = f"{sitting.heading.paper_title} ({sitting.code}): {papers}, out of {marks:g} marks."
    places = {
        CLASS_PAPERS: "every paper, to print on both sides",
        ANSWER_SHEETS: "sheets for 'mechbank scan', to print on one side",
        COMPACT_KEYS: "keys",
        KEYS: "keys, as a table",
        SOLUTIONS: "worked solutions",
        ANSWERS: "to fill in, for 'mechbank grade'",
    }
    there = {str(folder / path): what for path, what in places.items() if (folder / path).exists()}
    width = max(map(len, there), default=0)
    return "\n".join([headline, *(f"  {path:<{width}}  {what}" for path, what in there.items())])
