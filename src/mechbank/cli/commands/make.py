"""`make`: set a paper for a class, and print it."""

from pathlib import Path
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import BankOption, JobsOption, progress


def make(
    blueprint: Annotated[
        str | None,
        typer.Argument(
            metavar="[BLUEPRINT]", help="quiz, mid-semester, final, another name in the bank, or a path."
        ),
    ] = None,
    items: Annotated[
        str | None, typer.Option(metavar="ID,ID...", help="Set these items, in place of a blueprint.")
    ] = None,
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The class, with the columns id and name.")
    ] = None,
    versions: Annotated[
        int | None,
        typer.Option(min=1, metavar="N", help="Make N versions: unnamed, or dealt round the roster."),
    ] = None,
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="Any text. Default: a fresh one, kept in the record.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write. Default: build/BLUEPRINT.")
    ] = None,
    no_pdf: Annotated[
        bool, typer.Option("--no-pdf", help="Write only the record, the keys and the answer files.")
    ] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Move a sitting that is in DIR to DIR/replaced, and start anew.")
    ] = False,
    jobs: JobsOption = None,
    bank: BankOption = None,
) -> None:
    """Make a paper for each student, with keys, solutions and a file for the answers.

    If a run is cut short, the same command finishes it with the same papers.
    """
    from mechbank.cli import sittings
    from mechbank.papers.assemble import named_clashes
    from mechbank.papers.blueprint import blueprint_of_items, load_blueprint
    from mechbank.papers.course import load_course
    from mechbank.papers.folder import locked
    from mechbank.papers.issuing import issue, mark_finished, write_tables
    from mechbank.papers.request import Request
    from mechbank.problems.bank import open_bank

    if (blueprint is None) == (items is None):
        raise InputError(
            "Give a blueprint or --items, and not both",
            "Try 'mechbank make final' or 'mechbank make --items 2A03,6A07'",
        )
    if seed is not None and not seed.strip():
        raise InputError("is empty", "Give some text, or leave it out for a fresh seed", "--seed")
    opened = open_bank(bank)
    if blueprint is None:
        plan = blueprint_of_items((items or "").replace(",", " ").split())
    else:
        plan = load_blueprint(blueprint, opened)
    students = sittings.students_in(roster) if roster else ()
    request = Request(opened, load_course(opened.path), plan, students, versions, seed, jobs, progress)
    folder = out or Path("build", plan.name)
    if not no_pdf:
        sittings.require_printer()
    if not folder.exists():
        _ = request.sitting  # Set now, so that a refusal leaves no empty folder behind.
    with locked(folder):
        issued = issue(folder, request, force=force)
        sitting = issued.sitting
        clashes = named_clashes(plan, opened) if issued.new else []
        sittings.tell(*issued.notices, *clashes)
        sittings.tell(*write_tables(folder, sitting))
        if not no_pdf:
            sittings.print_missing(folder, sitting, opened.path, jobs)
        mark_finished(folder)
    print(sittings.summary(folder, sitting))


def register(app: typer.Typer) -> None:
    app.command()(make)
