"""`scanned/ledger.json`: what was read from every page so far, and what the examiner has decided."""

import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Annotated, Literal, NamedTuple

from pydantic import StringConstraints, TypeAdapter

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole

FORMAT = 1
SCANNED = Path("scanned.csv")
WORKINGS = Path("scanned")
LEDGER = WORKINGS / "ledger.json"
PAGES = WORKINGS / "pages.csv"
REVIEW_PAGE = WORKINGS / "review.html"
PICTURES = WORKINGS / "pictures"

UNSEEN = "this part of the page is hidden, cut off or blurred"
"""The one doubt that a better scan settles."""

Status = Literal["read", "empty", "unreadable", "foreign", "refused"]


class Reading(NamedTuple):
    text: str
    """Empty for a blank, and for a doubt."""
    doubt: str = ""


@dataclass(frozen=True, slots=True)
class Finding:
    """What one picture turned out to be."""

    status: Status
    note: str = ""
    paper: str = ""
    page: int = 0
    readings: dict[str, Reading] = field(default_factory=dict)
    black_and_white: bool = False


@dataclass(frozen=True, slots=True)
class Scan:
    id: Annotated[str, StringConstraints(pattern=r"^[0-9a-f]{16}$")]
    """From the file's bytes and the page's place in it."""
    source: str
    """The file, and the page of it if it has several."""
    finding: Finding
    serial: int
    """Greater for a page that was read later."""

    @property
    def picture(self) -> Path:
        return PICTURES / f"{self.id}.jpg"


class Decision(NamedTuple):
    read_as: str
    seen: int
    """The serial of the last scan that the examiner could have looked at."""


@dataclass(slots=True)
class Ledger:
    sitting: str
    scans: dict[str, Scan] = field(default_factory=dict)
    decisions: dict[str, Decision] = field(default_factory=dict)
    serial: int = 0
    written: list[str] = field(default_factory=list)
    """Digests of `scanned.csv` as it was last written, and as it was before that."""
    format: int = FORMAT

    def enter(self, scan_id: str, source: str, finding: Finding) -> Scan:
        self.serial += 1
        self.scans.pop(scan_id, None)
        self.scans[scan_id] = Scan(scan_id, source, finding, self.serial)
        return self.scans[scan_id]


_LEDGERS = TypeAdapter(Ledger)


def read_ledger(folder: Path, sitting_code: str) -> Ledger:
    path = folder / LEDGER
    if not path.exists():
        return Ledger(sitting_code)
    start_again = f"Put back a copy of it, or move the folder {WORKINGS} away and scan every page again"
    try:
        body = json.loads(path.read_bytes())
        if body["format"] > FORMAT:
            raise InputError("was written by a newer mechbank", "Upgrade mechbank", path)
        ledger = _LEDGERS.validate_python(body)
    except (ValueError, LookupError, TypeError, RecursionError):
        raise InputError("is damaged", start_again, path) from None
    if ledger.sitting != sitting_code:
        raise InputError("belongs to another sitting", start_again, path)
    return ledger


def write_ledger(folder: Path, ledger: Ledger) -> None:
    write_whole(folder / LEDGER, _LEDGERS.dump_json(ledger))
