"""`export`: the same questions, as files for Moodle or Canvas."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import BankOption, JobsOption, progress, warn

if TYPE_CHECKING:
    from mechbank.lms.exporting import Exported
    from mechbank.papers.blueprint import Blueprint
    from mechbank.problems.bank import Bank

_NEXT = {
    "moodle": "Import each file into the question bank as Moodle XML. Add one random question from each "
    "category, and give it the marks in the category's name.",
    "canvas": "Import each file as a QTI .zip file. It makes an unpublished quiz, with its results hidden.",
}


class System(StrEnum):
    moodle = "moodle"
    canvas = "canvas"


def export(
    system: Annotated[System, typer.Argument(metavar="moodle|canvas", help="The system to write for.")],
    blueprint: Annotated[
        str | None,
        typer.Argument(
            metavar="[BLUEPRINT]", help="quiz, mid-semester, final, another name in the bank, or a path."
        ),
    ] = None,
    items: Annotated[
        str | None, typer.Option(metavar="ID,ID...", help="Export these items, in place of a blueprint.")
    ] = None,
    everything: Annotated[bool, typer.Option("--all", help="Export every item of the bank.")] = False,
    variants: Annotated[int, typer.Option(min=1, max=1000, metavar="N", help="Variants of each item.")] = 20,
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="Any text. Default: a fresh one, kept in the record.")
    ] = None,
    out: Annotated[
        Path | None, typer.Option(metavar="DIR", help="Where to write. Default: build/BLUEPRINT-SYSTEM.")
    ] = None,
    max_mb: Annotated[
        float | None,
        typer.Option(metavar="MB", help="The largest file. Default: 20 for Moodle, 100 for Canvas."),
    ] = None,
    png: Annotated[bool, typer.Option("--png", help="Figures as PNG, for a site that hides SVG.")] = False,
    force: Annotated[
        bool, typer.Option("--force", help="Move a sitting that is in DIR to DIR/replaced, and start anew.")
    ] = False,
    jobs: JobsOption = None,
    bank: BankOption = None,
) -> None:
    """Write variants of each question for Moodle or Canvas, with their record and keys.

    Whatever the system cannot express is said, with what to do instead.
    """
    import gc

    from mechbank.lms.advice import advice_on
    from mechbank.lms.exporting import Export, export_into
    from mechbank.papers.assemble import named_clashes
    from mechbank.papers.course import load_course
    from mechbank.papers.folder import locked
    from mechbank.problems.bank import open_bank

    if (blueprint is not None) + (items is not None) + everything != 1:
        raise InputError(
            "Give one of a blueprint, --items and --all",
            f"Try 'mechbank export {system} final' or 'mechbank export {system} --items 2A03,6A07'",
        )
    if seed is not None and not seed.strip():
        raise InputError("is empty", "Give some text, or leave it out for a fresh seed", "--seed")
    if max_mb is not None and not 0.001 <= max_mb <= 10_000:
        raise InputError("is not from 0.001 to 10000", "Give your site's upload limit, such as 8", "--max-mb")
    opened = open_bank(bank)
    plan, course = _plan(opened, blueprint, items), load_course(opened.path)
    asked = Export(system.value, opened, course, plan, variants, seed, png, max_mb, jobs, progress)
    folder = out or Path("build", f"{'bank' if everything else plan.name}-{system}")
    usual = gc.get_threshold()
    gc.set_threshold(100_000, 50)  # The variants last to the end, so garbage is sought seldom.
    try:
        if not folder.exists():
            _ = asked.sitting  # Set now, so that a refusal leaves no empty folder behind.
        with locked(folder):
            exported = export_into(folder, asked, force)
    finally:
        gc.set_threshold(*usual)
    advice = advice_on(exported.sitting, plan, course, asked.templates(exported.sitting))
    for notice in (*exported.notices, *([] if everything else named_clashes(plan, opened)), *advice):
        warn(notice)
    _summarise(folder, exported)


def _plan(bank: "Bank", blueprint: str | None, items: str | None) -> "Blueprint":
    from mechbank.papers.blueprint import MAX_ITEMS, blueprint_of_items, load_blueprint

    if blueprint is not None:
        return load_blueprint(blueprint, bank)
    if items is not None:
        return blueprint_of_items(items.replace(",", " ").split())
    entries = sorted(bank.entries(), key=lambda entry: entry.topic)
    if not 0 < len(entries) <= MAX_ITEMS:
        problem = f"has {len(entries)} items, and one export takes from 1 to {MAX_ITEMS}"
        raise InputError(problem, "Name some with --items, or give another --bank", bank.path)
    return blueprint_of_items([entry.id for entry in entries])


def _summarise(folder: Path, exported: "Exported") -> None:
    from mechbank.cli.sittings import counted
    from mechbank.lms.posing import all_posed
    from mechbank.papers.folder import KEYS

    sitting = exported.sitting
    total = sum(1 for _ in all_posed(sitting))
    print(
        f"{sitting.heading.paper_title} ({sitting.code}): {counted(total // sitting.dealt, 'question')} "
        f"in {counted(sitting.dealt, 'variant')}, so {total:,} to import."
    )
    for path in exported.files:
        print(f"  {path}  {path.stat().st_size / 1e6:.2f} MB")
    print(f"  {folder / KEYS}  keys, by variant code\n{_NEXT[sitting.medium]}")
    if exported.files[1:] and sitting.medium == "canvas":
        warn("The paper passed --max-mb, so each file is a quiz of its own. Set their time limits yourself.")


def register(app: typer.Typer) -> None:
    app.command()(export)
