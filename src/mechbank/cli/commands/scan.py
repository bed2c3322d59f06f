"""`mechbank scan`: scanned answer sheets become `scanned.csv`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import JobsOption, progress, warn

if TYPE_CHECKING:
    from mechbank.scanning.run import Outcome

_EXTRA = {"cv2": "opencv-python-headless", "pypdfium2": "pypdfium2", "zxingcpp": "zxing-cpp"}
_MOST_LISTED = 20


def register(app: typer.Typer) -> None:
    app.command()(scan)


def scan(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="The folder that 'make' wrote.")],
    scans: Annotated[
        list[Path],
        typer.Argument(
            metavar="SCAN...",
            help="PDF, TIFF, PNG or JPEG files, folders of them, or decisions saved from the review page.",
        ),
    ],
    jobs: JobsOption = None,
) -> None:
    """Read scanned or photographed answer sheets into scanned.csv."""
    import os

    # Pages are spread over processes, where NumPy's own threads would only wait on each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    _require_extra()

    from mechbank.papers.folder import locked, require_sitting
    from mechbank.papers.record import read_sitting
    from mechbank.scanning.run import scan_into

    require_sitting(folder)
    with locked(folder):
        sitting = read_sitting(folder)
        if sitting.medium != "paper":
            raise InputError(
                "is an export, which has no answer sheets", "Give the folder that 'make' wrote", folder
            )
        outcome = scan_into(folder, sitting, scans, jobs, progress)
    for message in (*outcome.warnings, *(f"Refused: {refusal}" for refusal in outcome.refusals)):
        warn(message)
    if outcome.refusals and not outcome.lines:
        raise InputError("No page could be opened, so nothing was changed")
    _report(folder, outcome)


def _require_extra() -> None:
    import importlib

    try:
        for module in _EXTRA:
            importlib.import_module(module)
    except ImportError as error:
        mend = f"Install those of the extra mechbank[scan] with:\npip install {' '.join(_EXTRA.values())}"
        raise InputError(f"Scanning needs more libraries ({error})", mend) from error


def _report(folder: Path, outcome: "Outcome") -> None:
    from mechbank.scanning.accounts import HEADINGS
    from mechbank.scanning.ledger import PAGES, REVIEW_PAGE, SCANNED

    counts = {
        "Pages looked at": outcome.pages,
        "Pages already read from the same file, and counted once": outcome.known,
        "Decisions taken": outcome.decisions,
    }
    for title, number in counts.items():
        if number:
            print(f"{title}: {number}")
    for status, title in HEADINGS.items():
        if lines := [line for line in outcome.lines if line.status == status]:
            print(f"{title} ({len(lines)}):")
            for line in lines[:_MOST_LISTED]:
                print(f"  {line}")
            if lines[_MOST_LISTED:]:
                print(f"  and {len(lines) - _MOST_LISTED} more, in {folder / PAGES}")
    print(f"Sheets in {folder / SCANNED}: {outcome.rows}")
    if outcome.open_doubts:
        print(f"Doubts to decide: {outcome.open_doubts}. Open {folder / REVIEW_PAGE}")
    print(f"To mark them: mechbank grade {folder} {folder / SCANNED}")
