"""One run of `mechbank scan`: read what is new, then write everything again from the ledger."""

import hashlib
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager
from dataclasses import dataclass, field
from functools import partial
from itertools import count
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.files import PARTIAL_SUFFIX, write_whole
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.papers.keys import labels
from mechbank.papers.sitting import Sitting
from mechbank.scanning.accounts import Line, account
from mechbank.scanning.collating import DIFFER, Collation
from mechbank.scanning.decisions import take_decisions
from mechbank.scanning.ledger import PAGES, SCANNED, WORKINGS, Finding, Ledger, read_ledger, write_ledger
from mechbank.scanning.reading import Issued, Result, read_page
from mechbank.scanning.reviewing import write_review_page
from mechbank.scanning.sources import Source, gather_files, id_of, name_of, pages_in
from mechbank.tables.writing import csv_bytes, write_csv

Progress = Callable[[str, int], AbstractContextManager[Callable[[], None]]]

_PAGES_WORTH_A_PROCESS = 6
_MOST_PROCESSES = 4
"""Unless more are asked for. Each holds about 170 MB, and a run is to stay under 1 GB."""
_PAGES_BETWEEN_SAVES = 100


@dataclass
class Outcome:
    pages: int = 0
    """How many were opened in this run, whatever they turned out to be."""
    known: int = 0
    """How many were not, since the very same file had been read before."""
    decisions: int = 0
    refusals: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    rows: int = 0
    open_doubts: int = 0


def scan_into(
    folder: Path, sitting: Sitting, named: Sequence[Path], jobs: int | None, progress: Progress
) -> Outcome:
    """The caller holds the folder's lock."""
    files = gather_files(folder, named)
    ledger = read_ledger(folder, sitting.code)
    outcome = Outcome(warnings=[f"{path} is not a scan, and was skipped." for path in files.skipped])
    for path in files.decisions:
        taken, unused = take_decisions(path, ledger, Collation(sitting, ledger).doubts)
        outcome.decisions += taken
        if unused:
            outcome.warnings.append(f"{path}: {unused} of its decisions are on things no longer in doubt.")
    for half_written in (folder / WORKINGS).rglob(f".*{PARTIAL_SUFFIX}"):
        half_written.unlink()
    sources = _new_pages(files.scans, ledger, outcome)
    _read_pages(folder, sitting, sources, ledger, outcome, jobs, progress)
    if outcome.pages or outcome.known or files.decisions:
        _write_all(folder, sitting, ledger, outcome)
    return outcome


def _new_pages(paths: Sequence[Path], ledger: Ledger, outcome: Outcome) -> list[Source]:
    sources: dict[str, Source] = {}
    for path in paths:
        ledger.scans.pop(file_id := id_of(path.resolve().parts), None)
        try:
            pages = pages_in(path)
        except InputError as error:
            ledger.enter(file_id, name_of(path), Finding("refused", error.problem))
            outcome.refusals.append(str(error))
            continue
        if pages and (first := sources.get(pages[0].id)):
            outcome.warnings.append(f"Repeated: {path} is a copy of {first.path}, and was read once.")
        for page in pages:
            earlier = ledger.scans.get(page.id)
            if page.id in sources or (earlier and earlier.finding.status in ("read", "empty")):
                outcome.known += 1
            else:
                sources[page.id] = page
    return list(sources.values())


def _read_source(issued: Issued, source: Source) -> Result:
    return read_page(issued, source.path, source.place)


def _read_pages(
    folder: Path,
    sitting: Sitting,
    sources: list[Source],
    ledger: Ledger,
    outcome: Outcome,
    jobs: int | None,
    progress: Progress,
) -> None:
    if not sources:
        return
    processes = job_count(jobs, len(sources), _PAGES_WORTH_A_PROCESS, most_unasked=_MOST_PROCESSES)
    black_and_white = 0
    with progress("Reading pages", len(sources)) as advance:
        for source, result in run_all(partial(_read_source, Issued.of(sitting)), sources, processes):
            if isinstance(result, Failure):
                error = result.refusal or InputError(f"could not be read ({result.reason})", "Scan it again")
                outcome.refusals.append(str(InputError(error.problem, error.mend, source.name)))
                ledger.enter(source.id, source.name, Finding("refused", error.problem))
            else:
                scan = ledger.enter(source.id, source.name, result.finding)
                if result.picture:
                    write_whole(folder / scan.picture, result.picture)
                black_and_white += result.finding.black_and_white
                outcome.pages += 1
                if outcome.pages % _PAGES_BETWEEN_SAVES == 0:
                    write_ledger(folder, ledger)
            advance()
    if black_and_white:
        outcome.warnings.append(
            f"Pages scanned in black and white: {black_and_white}. Light pencil can vanish from those "
            "without trace, so scan in grey if you can."
        )


def _write_all(folder: Path, sitting: Sitting, ledger: Ledger, outcome: Outcome) -> None:
    collation = Collation(sitting, ledger)
    columns = labels(sitting)
    rows = [
        (sheet.student, sheet.paper.code, *(sheet.cells.get(label, "") for label in columns))
        for sheet in collation.sheets
    ]
    content = csv_bytes([("student", "paper", *columns), *rows])
    before = _set_aside_if_edited(folder / SCANNED, ledger, outcome)
    # The ledger goes first and knows both tables, so that a run killed in between has lost nothing.
    ledger.written = [hashlib.sha256(content).hexdigest(), *before]
    write_ledger(folder, ledger)
    write_whole(folder / SCANNED, content)
    outcome.rows = len(rows)
    outcome.lines = account(ledger, collation)
    outcome.open_doubts = sum(
        not doubt.decided and (doubt.kind, doubt.reason) != ("owner", DIFFER) for doubt in collation.doubts
    )
    write_csv(folder / PAGES, [Line._fields, *outcome.lines])
    write_review_page(folder, sitting, ledger, collation.doubts, outcome.lines)


def _set_aside_if_edited(path: Path, ledger: Ledger, outcome: Outcome) -> list[str]:
    """Returns the digest of the file, if it is still there."""
    if not path.exists():
        return []
    if (digest := hashlib.sha256(path.read_bytes()).hexdigest()) in ledger.written:
        return [digest]
    names = (path.with_stem(f"{path.stem}-edited-{number}") for number in count(1))
    kept = path.rename(next(name for name in names if not name.exists()))
    outcome.warnings.append(
        f"{path} had been edited, so it is kept as {kept.name}. Its edits are not in the new one: "
        "decide doubts on the review page, and change other marks in review.csv."
    )
    return []
