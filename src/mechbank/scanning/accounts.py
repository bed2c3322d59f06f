"""Accounting for every page: those that came, and those that should have."""

from collections.abc import Iterator
from typing import NamedTuple

from mechbank.scanning.collating import Collation, Sheet
from mechbank.scanning.ledger import Ledger, Scan

HEADINGS = {
    "refused": "Refused",
    "unreadable": "Unreadable",
    "foreign": "From another sitting",
    "unowned": "No readable id",
    "missing": "Missing",
    "repeated": "Repeated",
    "unmarked": "Nothing filled in",
    "empty": "Empty",
    "ignored": "Ignored",
}
"""Every status but `read`, the most pressing first."""


class Line(NamedTuple):
    """A row of `pages.csv`."""

    status: str
    source: str = ""
    student: str = ""
    paper: str = ""
    page: str = ""
    note: str = ""
    picture: str = ""

    def __str__(self) -> str:
        named = (("student", self.student), ("paper", self.paper), ("page", self.page))
        sheet = ", ".join(f"{word} {value}" for word, value in named if value)
        return ": ".join(filter(None, (self.source, sheet, self.note)))


def account(ledger: Ledger, collation: Collation) -> list[Line]:
    lines = [line for sheet in collation.sheets for line in _sheet_lines(sheet)]
    lines += [
        Line("missing", "", paper.student, paper.code, note="the whole sheet") for paper in collation.absent
    ]
    ignored = {scan.id for scan in collation.ignored}
    for scan in ledger.scans.values():
        if scan.id in ignored:
            lines.append(_line(scan, "ignored", note="as the examiner decided"))
        elif scan.finding.status != "read":
            lines.append(_line(scan, scan.finding.status, note=scan.finding.note))
    return lines


def _sheet_lines(sheet: Sheet) -> Iterator[Line]:
    # The examiner's marks do not count, so that a sheet whose pencil did not show is noticed.
    examiners = {
        label
        for page in sheet.pages
        for block in page.blocks
        if block.panel.kind == "marks"
        for label in block.labels
    }
    own = [cell for label, cell in sheet.cells.items() if label not in examiners]
    unmarked = not any(own or sheet.cells.values())
    status = "unowned" if not (sheet.student or sheet.spare) else "unmarked" if unmarked else "read"
    for page, scans in sorted(sheet.scans.items()):
        for place, scan in enumerate(scans):
            if place and not sheet.spare:
                outcome = "they differ, so that goes to review" if page in sheet.differing else "counted once"
                yield _line(scan, "repeated", sheet.student, f"also in {scans[0].source}; {outcome}")
            else:
                yield _line(scan, status, sheet.student)
    for page in sheet.missing if sheet.student else ():
        yield Line("missing", "", sheet.student, sheet.paper.code, str(page))


def _line(scan: Scan, status: str, student: str = "", note: str = "") -> Line:
    found = scan.finding
    picture = (
        "" if found.status in ("empty", "refused") else f"{scan.picture.parent.name}/{scan.picture.name}"
    )
    return Line(status, scan.source, student, found.paper, str(found.page or ""), note, picture)
