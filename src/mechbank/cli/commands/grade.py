"""`grade` and `regrade`: answers become marks."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mechbank.cli.shared import BankOption, JobsOption, progress, warn

if TYPE_CHECKING:
    from collections.abc import Mapping, Sequence

    from mechbank.marking.regrading import Change, Correction
    from mechbank.marking.scripts import Adjustment


class AttemptChoice(StrEnum):
    first = "first"
    last = "last"
    best = "best"


Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that make or export wrote.")]
Feedback = Annotated[bool, typer.Option("--feedback", help="Also print a feedback PDF for each student.")]


def grade(
    folder: Folder,
    answers: Annotated[list[Path], typer.Argument(metavar="ANSWERS...", help="CSV, TSV or xlsx files.")],
    attempt: Annotated[
        AttemptChoice | None, typer.Option(help="Which to count, where a student has several.")
    ] = None,
    all_marked: Annotated[
        bool,
        typer.Option("--all-marked", help="An optional question with nothing entered was not attempted."),
    ] = False,
    feedback: Feedback = False,
    jobs: JobsOption = None,
    bank: BankOption = None,
) -> None:
    """Mark answers against a sitting's record, and replace DIR/results.

    Doubtful answers go to DIR/review.csv. Decide them there, and run this again. The bank only says where
    your own page templates are: keys always come from the record.
    """
    from mechbank.cli.grading import marking_in, pages_for, reader_for, tell
    from mechbank.marking.adjustments import read_adjustments
    from mechbank.marking.grading import Order, mark_class
    from mechbank.marking.publishing import publish, refuse_results_as_answers
    from mechbank.papers.record import read_sitting

    files = tuple({path.resolve(): path for path in answers}.values())
    order = Order(files, attempt.value if attempt else None, all_marked)
    refuse_results_as_answers(folder, order.files)
    pages = pages_for(bank, feedback, jobs)
    with marking_in(folder):
        sitting = read_sitting(folder)
        graded = mark_class(folder, sitting, order, reader_for(sitting), read_adjustments(folder), progress)
        tell(folder, graded, publish(folder, graded, pages))


def regrade(
    folder: Folder,
    ids: Annotated[
        list[str] | None,
        typer.Argument(metavar="[ID]...", help="Items to solve again. Default: those edited in the bank."),
    ] = None,
    drop: Annotated[
        list[str] | None, typer.Option(metavar="Q", help="Take a question off the paper.")
    ] = None,
    credit: Annotated[list[str] | None, typer.Option(metavar="Q", help="Give everyone its marks.")] = None,
    restore: Annotated[list[str] | None, typer.Option(metavar="Q", help="Undo a drop or a credit.")] = None,
    apply: Annotated[bool, typer.Option("--apply", help="Make the changes, and not only list them.")] = False,
    feedback: Feedback = False,
    jobs: JobsOption = None,
    bank: BankOption = None,
) -> None:
    """Move the keys of corrected templates, or drop or credit a question. Lists each mark that would change.

    Students keep their givens. Nothing changes without --apply, which keeps the earlier results in
    DIR/examiner/earlier. Q is an item (2A03), one of its parts (2A03:P_safe) or a label (B1c).
    """
    from mechbank.cli.grading import marking_in, pages_for, reader_for, tell
    from mechbank.marking import regrading
    from mechbank.marking.adjustments import adjusted, read_adjustments
    from mechbank.marking.grading import mark_class
    from mechbank.marking.publishing import publishing
    from mechbank.marking.results import RESULTS
    from mechbank.marking.snapshot import opened_snapshot, scores
    from mechbank.papers.record import read_sitting
    from mechbank.problems.bank import open_bank
    from mechbank.tables.writing import write_csv

    pages = pages_for(bank, feedback, jobs)
    with marking_in(folder), opened_snapshot(folder / RESULTS) as (snapshot, order):
        issued, before = read_sitting(folder), read_adjustments(folder)
        after = adjusted(issued, before, drop=drop or (), credit=credit or (), restore=restore or ())
        made: list[Correction] = []
        if ids or not (drop or credit or restore):
            opened = open_bank(bank)
            made, warnings = regrading.corrections(issued, opened, ids or ())
            print(
                f"Items solved again from {opened.path}: {len(made) or 'none, as none has been corrected'}."
            )
            for warning in warnings:
                warn(warning)
        sitting = regrading.corrected(issued, made)
        graded = mark_class(folder, sitting, order, reader_for(sitting), after, progress)
        changes = list(regrading.changes(snapshot.marks, scores(graded.marked)))
        _show(made, before, after, changes)
        if not (changes or made or after != before):
            return
        if not apply:
            print("Nothing has been changed yet. Add --apply to go ahead.")
            return
        with publishing(folder, graded, pages) as published:
            earlier = regrading.amend(folder, sitting if made else None, after)
            write_csv(earlier / "changes.csv", [regrading.CHANGES_HEADER, *changes])
        tell(folder, graded, published)
        print(f"Earlier results, and this list: {earlier}")
        if made and sitting.medium == "paper":
            print(f"For key.pdf and solutions with the new keys, run: mechbank print {folder}")


def _show(
    made: "Sequence[Correction]",
    before: "Mapping[str, Adjustment]",
    after: "Mapping[str, Adjustment]",
    changes: "Sequence[Change]",
) -> None:
    from mechbank.marking.regrading import CHANGES_HEADER

    for one in made:
        print(f"{one.item}: the key moves on {one.moved} of {len(one.variants)} versions.")
        if one.unanswerable:
            warn(f"{one.item}: no option is right on {one.unanswerable} of them. Use --credit or --drop.")
    for name in sorted(name for name in {*before, *after} if before.get(name) != after.get(name)):
        done = {"drop": "dropped", "credit": "credited to all", "": "marked as usual"}[after.get(name, "")]
        print(f"{name}: {done}.")
    rows = [CHANGES_HEADER, *changes] if changes else []
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        print("  ".join(map(str.ljust, row, widths)).rstrip())
    print(f"Students with a changed mark: {len({change[0] for change in changes})}.")


def register(app: typer.Typer) -> None:
    app.command()(grade)
    app.command()(regrade)
