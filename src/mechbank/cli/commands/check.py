"""`check`: the safety net for a template's author."""

from functools import partial
from typing import TYPE_CHECKING, Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import BankOption, JobsOption, progress, warn

if TYPE_CHECKING:
    from mechbank.checking.report import Report

_ROW = "{:<7}{:<8}{:<9}{:<12}{:>9}{:>8}{:>11}{:>7}  {}"


def check(
    ids: Annotated[
        list[str] | None, typer.Argument(metavar="[ID]...", help="Items. Default: the whole bank.")
    ] = None,
    variants: Annotated[int, typer.Option(min=1, metavar="N", help="Variants to try of each.")] = 100,
    topic: Annotated[str | None, typer.Option(metavar="T", help="Only this topic.")] = None,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    jobs: JobsOption = None,
    bank: BankOption = None,
) -> None:
    """Try templates on many variants, and report what is wrong with them.

    Exits 1 if there is a fault, and 2 if a file cannot be read.
    """
    from mechbank._support.workers import Failure, job_count, run_all
    from mechbank.checking.checks import check_entry
    from mechbank.checking.report import Report
    from mechbank.problems.bank import open_bank

    opened = open_bank(bank)
    found, unreadable = opened.contents
    if ids:
        entries, unreadable = [opened.entry(item) for item in ids], []
    else:
        entries = [entry for entry in found.values() if topic in (None, entry.topic)]
    if not entries and not unreadable:
        raise InputError("there are no templates to check", "Check --bank and --topic", opened.path)
    work = partial(check_entry, variants=variants, known_ids=frozenset(found))
    reports = []
    with progress("Checking", len(entries)) as advance:
        for entry, result in run_all(work, entries, job_count(jobs, len(entries), tasks_per_process=8)):
            if isinstance(result, Failure):
                result = Report(entry.id, faults={"crash": f"{entry.path}: {result.reason}"})
            reports.append(result)
            advance()
    _print(reports)
    for error in unreadable:
        warn(f"Error: {error}")
    if unreadable or any("unreadable" in report.faults for report in reports):
        raise typer.Exit(2)
    if any(report.faults or (strict and report.warnings) for report in reports):
        raise typer.Exit(1)


def _print(reports: "list[Report]") -> None:
    from mechbank.checking.guessing import Guessing

    header = (
        "Item",
        "Result",
        "Example",
        "Dimensions",
        "Variants",
        "Pass",
        "Distinct",
        "Named",
        "Key's rank, %",
    )
    print(_ROW.format(*header))
    overall = Guessing()
    for report in reports:
        print(_row(report))
        overall.merge(report.guessing)
    if overall.tries:
        print("\nHow often a blind rule finds the key (chance is 25%):")
        for rule, rate in overall.rates.items():
            print(f"  {rule:<28}{rate:>6.1%}")
    if overall.named_share is not None:
        print(f"Numerical distractors that are named mistakes: {overall.named_share:.1%}")
    faults = [f"Fault in {report.item}: {text}" for report in reports for text in report.faults.values()]
    warnings = [
        f"Warning on {report.item}: {text}" for report in reports for text in report.warnings.values()
    ]
    print("", *warnings, *faults, sep="\n")
    print(f"Templates: {len(reports)}. Faults: {len(faults)}. Warnings: {len(warnings)}.")


def _row(report: "Report") -> str:
    named, error = report.guessing.named_share, report.example_error
    count = (
        f"{report.distinct:,}"
        if report.distinct < 1e6
        else f"{report.distinct:.1e}".replace("e+0", "e").replace("e+", "e")
    )
    return _ROW.format(
        report.item,
        "FAULT" if report.faults else "warning" if report.warnings else "ok",
        "-" if error is None else f"{error:.2%}",
        "-" if not report.variants else "agree" if report.dimensions_agree else "differ",
        report.variants,
        f"{report.pass_rate:.0%}",
        count if report.distinct_is_exact else f"~{count}",
        "-" if named is None else f"{named:.0%}",
        " ".join(f"{100 * share:.0f}" for share in report.guessing.ranks) or "-",
    )


def register(app: typer.Typer) -> None:
    app.command()(check)
