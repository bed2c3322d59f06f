"""`gradebook`: final marks, for Moodle's or Canvas's grade import."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import warn

_MOST = 10_000


class SystemChoice(StrEnum):
    moodle = "moodle"
    canvas = "canvas"


def gradebook(
    system: Annotated[SystemChoice, typer.Argument(metavar="(moodle | canvas)", case_sensitive=False)],
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="A sitting that has been marked.")],
    title: Annotated[
        str, typer.Option(metavar="TEXT", help="The grade item or assignment. Default: the paper's title.")
    ] = "",
    out_of: Annotated[float | None, typer.Option(metavar="N", help="Scale the marks to this.")] = None,
    roster: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The system's own class list, to take students' ids from."),
    ] = None,
) -> None:
    """Write the final marks as a file to import into a gradebook.

    A student whose mark is not final, or who was absent, is listed and gets no row.
    """
    from mechbank.lms.gradebook import write_gradebook
    from mechbank.papers.folder import locked, require_sitting
    from mechbank.papers.record import read_sitting

    if out_of is not None and not 1 <= out_of <= _MOST:
        raise InputError(f"--out-of is {out_of:g}", f"Give a number from 1 to {_MOST:,}")
    require_sitting(folder)
    with locked(folder):
        title = " ".join(title.split()) or read_sitting(folder).heading.paper_title
        written = write_gradebook(folder, system.value, title, out_of, roster)
    for reason, students in written.left_out.items():
        names = list(dict.fromkeys(students))
        warn(f"Left out, {reason} ({len(names)}): {', '.join(names)}.")
    if written.zeros:
        warn(
            f"Given 0 ({len(written.zeros)}): {', '.join(written.zeros)}. "
            "If one was absent, delete their empty row from the answers, and grade again."
        )
    print(f"Marks out of {written.out_of:g}: {written.students}, in {written.path}\n{written.advice}")


def register(app: typer.Typer) -> None:
    app.command()(gradebook)
