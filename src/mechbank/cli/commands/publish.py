"""`catalogue` and `practice`: the bank as a page to browse, and as questions to practise on."""

from pathlib import Path
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.commands.browse import ItemType
from mechbank.cli.shared import BankOption, progress, warn

USUAL_QUESTIONS = 12
MOST_QUESTIONS = 500


def catalogue(
    out: Annotated[Path, typer.Option(metavar="FILE", help="The page to write.")] = Path(
        "build/catalogue.html"
    ),
    bank: BankOption = None,
) -> None:
    """Write the bank as one offline page, with search, figures and solutions."""
    from mechbank._support.files import write_whole
    from mechbank.papers.course import COURSE_FILE, load_course
    from mechbank.printing.catalogue import catalogue_of
    from mechbank.printing.pages import templates_beside
    from mechbank.problems.bank import open_bank

    _require_file_name(out, ".html")
    opened = open_bank(bank)
    if not any(opened.contents):
        raise InputError("holds no templates", "Give --bank the folder that holds the topics", opened.path)
    title = (
        load_course(opened.path).settings.title if (opened.path / COURSE_FILE).exists() else "Question bank"
    )
    page, faults = catalogue_of(opened, title, templates_beside(opened.path), progress)
    write_whole(out, page)
    print(out)
    if faults:
        warn("\n".join(faults))
        raise InputError("lacks the items above; the others are there", "Mend them, then run this again", out)


def practice(
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="These items, in this order.")
    ] = None,
    topic: Annotated[
        list[str] | None, typer.Option(metavar="T", help="Draw from this topic. May be repeated.")
    ] = None,
    type: Annotated[ItemType | None, typer.Option(case_sensitive=False, help="Draw only this type.")] = None,
    count: Annotated[
        int | None,
        typer.Option(
            min=1, max=MOST_QUESTIONS, metavar="N", help=f"How many to draw. Default: {USUAL_QUESTIONS}."
        ),
    ] = None,
    seed: Annotated[str | None, typer.Option(metavar="S", help="The same seed gives the same set.")] = None,
    solutions: Annotated[bool, typer.Option("--solutions", help="Add worked solutions.")] = False,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The PDF to write.")] = Path("build/practice.pdf"),
    bank: BankOption = None,
) -> None:
    """Print a practice set, with answers at the back."""
    import secrets

    from mechbank._support.files import write_whole
    from mechbank.printing.fonts import describe
    from mechbank.printing.pages import templates_beside
    from mechbank.printing.practice import pick, practice_plate
    from mechbank.problems.bank import open_bank

    _require_file_name(out, ".pdf")
    if ids and (topic or type or count):
        raise InputError("ids cannot be used with --topic, --type or --count", "Leave out one or the other")
    if ids and len(ids) > MOST_QUESTIONS:
        raise InputError(f"{len(ids)} items are over the limit of {MOST_QUESTIONS}", "Print several sets")
    opened = open_bank(bank)
    if seed is None:
        seed = secrets.token_hex(3)
        warn(f"Seed: {seed}")
    if not ids:
        by_topic = (entry for one in topic or () for entry in opened.select(one, type))
        entries = list(by_topic) if topic else opened.select(None, type)
        if not entries:
            raise InputError("has no such items", "'mechbank list' shows what there is", opened.path)
        ids = pick(entries, count or USUAL_QUESTIONS, seed)
    plate = practice_plate(opened, ids, seed, solutions=solutions, templates=templates_beside(opened.path))
    write_whole(out, plate.copy({}))
    if plate.missing:
        warn(f"No bundled font has {describe(plate.missing)}. Look at the pages before you print.")
    print(out)


def _require_file_name(out: Path, suffix: str) -> None:
    if out.suffix.lower() != suffix or out.is_dir():
        raise InputError(
            f"is not the name of a {suffix} file", f"Give --out a name that ends in {suffix}", out
        )


def register(app: typer.Typer) -> None:
    app.command()(catalogue)
    app.command()(practice)
