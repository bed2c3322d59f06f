"""From every scan so far, and the examiner's decisions, to one row of answers for each student."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from mechbank._support.units import unit_text
from mechbank.marking.scripts import DOUBT
from mechbank.papers.sitting import Paper, Part, SetItem, Sitting
from mechbank.scanning.layout import ID_LABEL, Page, pages_of
from mechbank.scanning.ledger import UNSEEN, Ledger, Reading, Scan
from mechbank.scanning.sources import id_of

BLANK = "-"
IGNORE = "ignore"
DIFFER = "two scans of this page differ"


@dataclass(frozen=True, slots=True)
class Doubt:
    """For the examiner to say: how to read an answer, whose a page is, or whether one was left empty."""

    kind: Literal["answer", "owner", "missing"]
    address: str
    """The same for the same question, on every run."""
    student: str
    paper: Paper
    page: Page
    label: str
    reason: str
    scans: Sequence[Scan]
    decided: str


@dataclass(slots=True)
class Sheet:
    """One student's pages. `student` is empty until somebody says whose they are."""

    student: str
    paper: Paper
    pages: tuple[Page, ...]
    scans: dict[int, list[Scan]] = field(default_factory=lambda: defaultdict(list))
    cells: dict[str, str] = field(default_factory=dict)
    missing: list[int] = field(default_factory=list)
    differing: set[int] = field(default_factory=set)
    spare: bool = False
    """It stands for all the unnamed copies of a paper that nobody wrote on."""


class Collation:
    def __init__(self, sitting: Sitting, ledger: Ledger) -> None:
        self._sitting, self._ledger = sitting, ledger
        self.doubts: list[Doubt] = []
        self.ignored: list[Scan] = []
        self.sheets = self._sorted_into_sheets()
        for sheet in self.sheets:
            self._fill(sheet)
        came = {sheet.student for sheet in self.sheets}
        self.absent = [paper for paper in sitting.papers if paper.student and paper.student not in came]

    def _sorted_into_sheets(self) -> list[Sheet]:
        papers = {paper.code: paper for paper in self._sitting.papers}
        sheets: dict[tuple[str, str, str], Sheet] = {}
        for scan in self._ledger.scans.values():
            paper, read = papers.get(scan.finding.paper), scan.finding.status == "read"
            if not paper or not (read or paper.student):
                continue
            own_id = scan.finding.readings.get(ID_LABEL, Reading(paper.student))
            spare = not paper.student and not any(map(any, scan.finding.readings.values()))
            student = own_id.text
            if not (student or spare) or _owner_address(scan) in self._ledger.decisions:
                reason = f"the id cannot be read: {own_id.doubt}" if own_id.doubt else "no id is filled in"
                student = self._ask_owner(scan, paper, DIFFER if student else reason)
            if student.casefold() == IGNORE:
                self.ignored.append(scan)
                continue
            key = paper.code, student, "" if student or spare else scan.id
            sheet = sheets.setdefault(key, Sheet(student, paper, pages_of(self._sitting, paper), spare=spare))
            # A page that could not be read still shows that the student was there.
            sheet.scans[scan.finding.page] += [scan] if read else []
        order = {code: place for place, code in enumerate(papers)}
        return [sheets[key] for key in sorted(sheets, key=lambda key: (order[key[0]], *key))]

    def _ask_owner(self, scan: Scan, paper: Paper, reason: str) -> str:
        address = _owner_address(scan)
        decided = self._decided(address)
        page = pages_of(self._sitting, paper)[scan.finding.page - 1]
        student = scan.finding.readings.get(ID_LABEL, Reading(paper.student)).text
        self.doubts.append(Doubt("owner", address, student, paper, page, ID_LABEL, reason, [scan], decided))
        return decided

    def _decided(self, address: str) -> str:
        decision = self._ledger.decisions.get(address)
        return decision.read_as if decision else ""

    def _fill(self, sheet: Sheet) -> None:
        parts = {
            part.label: (item, part) for _, item, part in self._sitting.versions[sheet.paper.version].parts()
        }
        for page in () if sheet.spare else sheet.pages:
            if not (scans := sheet.scans.get(page.number)):
                # A written part with no mark is pending, which needs no doubt.
                self._missing(
                    sheet, page, [label for label in page.labels if parts[label][1].kind != "written"]
                )
                continue
            for label in page.labels:
                sheet.cells[label] = self._cell(sheet, page, *parts[label])
            for scan in scans if page.number in sheet.differing else ():
                if _owner_address(scan) not in self._ledger.decisions:
                    self._ask_owner(scan, sheet.paper, DIFFER)

    def _missing(self, sheet: Sheet, page: Page, labels: list[str]) -> None:
        reason = f"page {page.number} of the answer sheet is missing"
        decided = ""
        if sheet.student:
            address = id_of(sheet.paper.code, sheet.student, page.number)
            decided = self._decided(address)
            self.doubts.append(
                Doubt("missing", address, sheet.student, sheet.paper, page, "", reason, (), decided)
            )
        if decided != BLANK:
            sheet.missing.append(page.number)
            sheet.cells.update(dict.fromkeys(labels, f"{DOUBT} {reason}"))

    def _cell(self, sheet: Sheet, page: Page, item: SetItem, part: Part) -> str:
        scans = sheet.scans[page.number]
        readings = [scan.finding.readings[part.label] for scan in scans]
        reading = agreed(readings, added_later=part.kind == "written")
        if reading.doubt == DIFFER:
            sheet.differing.add(page.number)
        # Tied to a scan and not to a student, so that a decision follows a page to its owner.
        addresses = [id_of(scan.id, part.label) for scan in scans]
        address = next((one for one in addresses if one in self._ledger.decisions), addresses[0])
        if not reading.doubt and address not in self._ledger.decisions:
            return self._as_typed(reading.text, item, part)
        decided = self._standing(address, scans, part.label)
        if not (reading.doubt and (decided or address not in self._ledger.decisions)):
            reading = Reading(
                "", "it was in doubt" if decided else "a later scan differs from what was decided"
            )
        self.doubts.append(
            Doubt(
                "answer", address, sheet.student, sheet.paper, page, part.label, reading.doubt, scans, decided
            )
        )
        if not decided:
            return f"{DOUBT} {reading.doubt}"
        return "" if decided == BLANK and part.kind != "written" else self._as_typed(decided, item, part)

    def _standing(self, address: str, scans: Sequence[Scan], label: str) -> str:
        """A decision stands until a later scan plainly shows something that the examiner had not seen."""
        if not (decision := self._ledger.decisions.get(address)):
            return ""
        known = {scan.finding.readings[label] for scan in scans if scan.serial <= decision.seen}
        known |= {Reading(decision.read_as), Reading("" if decision.read_as == BLANK else decision.read_as)}
        readings = (scan.finding.readings[label] for scan in scans)
        return decision.read_as if all(one.doubt or one in known for one in readings) else ""

    def _as_typed(self, text: str, item: SetItem, part: Part) -> str:
        """A number as the sitting's rules want it typed. The sheet gave its unit, so none is missing."""
        if not text or part.kind != "number":
            return text
        rules = self._sitting.rules
        number = text.replace(".", ",") if rules.decimal_mark == "comma" else text
        unit = unit_text(item.variant.answer(part.answer).unit) if rules.missing_unit_penalty else ""
        return f"{number} {unit}".strip()


def _owner_address(scan: Scan) -> str:
    return id_of(scan.id, ID_LABEL)


def agreed(readings: Sequence[Reading], *, added_later: bool = False) -> Reading:
    """What all the scans of one answer say, oldest first. `added_later` is for the examiner's own marks."""
    visible = [one for one in readings if one.doubt != UNSEEN] or list(readings)
    while added_later and len(visible) > 1 and not any(visible[0]):
        visible.pop(0)
    if doubtful := next((one for one in visible if one.doubt), None):
        return doubtful
    return visible[0] if len(set(visible)) == 1 else Reading("", DIFFER)
