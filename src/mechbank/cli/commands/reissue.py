"""`add` and `print`: more from a sitting that has been issued, using its record and not the bank's items."""

from pathlib import Path
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import JobsOption, progress, warn

Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'mechbank make' wrote.")]
PagesBank = Annotated[
    Path | None,
    typer.Option("--bank", metavar="DIR", help="Use the page templates beside this bank. Default: ./bank."),
]


def add(
    folder: Folder,
    student_id: Annotated[str | None, typer.Option("--id", metavar="ID", help="The student's id.")] = None,
    name: Annotated[str, typer.Option("--name", metavar="NAME", help="The name for their paper.")] = "",
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="Add everyone on this roster who has no paper.")
    ] = None,
    no_pdf: Annotated[bool, typer.Option("--no-pdf", help="Leave the PDFs to 'mechbank print'.")] = False,
    jobs: JobsOption = None,
    bank: PagesBank = None,
) -> None:
    """Give late students a paper. Nobody else's changes, even if the bank has."""
    from mechbank.cli import sittings
    from mechbank.papers.folder import BUNDLES, locked, require_sitting
    from mechbank.papers.issuing import add_students, read_paper_sitting, write_tables
    from mechbank.papers.students import PaperIndex, typed_student
    from mechbank.problems.bank import open_bank

    if (student_id is None) == (roster is None) or (roster and name):
        raise InputError(
            "Give --id with --name, or --roster, and not both",
            f"Try: mechbank add {folder} --id 004213 --name 'Student 013'",
        )
    require_sitting(folder)
    students = sittings.students_in(roster) if roster else (typed_student(student_id or "", name),)
    bank_path = open_bank(bank).path
    if not no_pdf:
        sittings.require_printer()
    with locked(folder):
        before = read_paper_sitting(folder)
        for clash in PaperIndex(before).renamed(students):
            if not roster:
                raise InputError(clash, "Check the id; an issued paper keeps its name", folder)
            warn(f"{roster}: {clash}. It keeps that name.")
        sittings.tell(*write_tables(folder, before))
        had_bundles = any((folder / BUNDLES).glob("*.pdf"))
        sitting = add_students(folder, before, students, jobs=jobs, progress=progress)
        added = sitting.papers[len(before.papers) :]
        sittings.tell(*write_tables(folder, sitting, added))
        if added and had_bundles:
            warn(
                "The bundles lacked the new papers, so they are gone. 'mechbank print --bundles' makes them."
            )
        if not no_pdf:
            sittings.print_missing(folder, sitting, bank_path, jobs)
    papers = added if roster else list(filter(None, map(PaperIndex(sitting).of, students)))
    for line in sittings.whereabouts(folder, sitting, papers):
        print(line)
    print(f"Added {sittings.counted(len(added), 'student')}; the sitting has {len(sitting.papers):,}.")


def print_again(
    folder: Folder,
    who: Annotated[
        list[str] | None, typer.Argument(metavar="[WHO]...", help="Students' ids or papers' codes.")
    ] = None,
    solutions: Annotated[
        bool, typer.Option("--solutions", help="Print worked solutions: WHO's, or else everyone's.")
    ] = False,
    bundles: Annotated[
        int | None, typer.Option(min=1, metavar="N", help="Also split the class into files of N papers.")
    ] = None,
    jobs: JobsOption = None,
    bank: PagesBank = None,
) -> None:
    """Print a lost paper again, worked solutions, or bundles for a print room.

    Any file that the folder lacks is written too. The questions come from the record, as they were issued.
    """
    from mechbank.cli import sittings
    from mechbank.papers.folder import BUNDLES, SOLUTIONS, locked, require_sitting
    from mechbank.papers.issuing import mark_finished, read_paper_sitting, write_tables
    from mechbank.papers.students import PaperIndex
    from mechbank.printing.run import solutions_file
    from mechbank.problems.bank import open_bank

    require_sitting(folder)
    bank_path = open_bank(bank).path
    sittings.require_printer()
    with locked(folder):
        sitting = read_paper_sitting(folder)
        named = {paper.code: paper for paper in map(PaperIndex(sitting).named, who or ())}
        everyone = [paper.code for paper in sitting.papers]
        wanted, again = (list(named) or everyone, []) if solutions else ([], list(named))
        sittings.tell(*write_tables(folder, sitting))
        sittings.print_missing(
            folder, sitting, bank_path, jobs, solutions=wanted, again=again, bundle=bundles
        )
        mark_finished(folder)
    if solutions:
        files = [solutions_file(sitting, paper) for paper in named.values()] or [SOLUTIONS]
        lines = [str(folder / file) for file in dict.fromkeys(files)]
    else:
        lines = sittings.whereabouts(folder, sitting, list(named.values()))
    if bundles:
        lines += map(str, sorted((folder / BUNDLES).glob("*.pdf")))
    print("\n".join(lines) or sittings.summary(folder, sitting))


def register(app: typer.Typer) -> None:
    app.command()(add)
    app.command("print")(print_again)
