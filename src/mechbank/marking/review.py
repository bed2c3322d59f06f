"""`review.csv`: doubtful answers for the examiner to decide, and the decisions that they have made.

A row's `ref` holds a format number, which answer it is about, and a digest of what was typed. So a
spreadsheet may mangle every other cell, and a decision lapses when the answer changes.
"""

import hashlib
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank.marking.judging import judge_mark
from mechbank.marking.matching import folded, loosely
from mechbank.marking.results import key_text, mark_cell
from mechbank.marking.scripts import Decision, MarkedPart, MarkedScript, Script, Stray
from mechbank.papers.sitting import Part, SetItem
from mechbank.tables.reading import folded as folded_heading
from mechbank.tables.reading import read_table
from mechbank.tables.writing import csv_bytes

REVIEW = Path("review.csv")
FORMAT = 1
WHOSE = "whose?"
COLUMNS = (
    *("status", "student", "name", "paper", "question", "typed", "why", "key", "out_of"),
    *("read_as", "mark", "note", "ref"),
)
_OURS = ("status", "student", "name", "paper", "question", "typed", "why", "key", "out_of", "ref")
_REF = re.compile(r"r(\d{1,3})-([0-9a-f]{12})-([0-9a-f]{8})")
_ASK_WHOSE = (
    "Under read_as put the student's id; or their id, a space and the code of the paper sat; or ignore."
)
_CHANGED = "not applied: the answer is now {}. Clear this row's ref to apply it even so"
_UNUSED = "not applied: this answer is not in the files that were marked"


@dataclass
class _Line:
    cells: dict[str, str]
    place: str = ""
    address: str = ""
    content: str = ""

    @property
    def decided(self) -> bool:
        return bool(self.cells.get("read_as") or self.cells.get("mark"))


def _digest(length: int, *parts: object) -> str:
    return hashlib.sha256(ascii(parts).encode()).hexdigest()[:length]


def _content(script: Script, item: SetItem, part: Part) -> str:
    givens = sorted((name, str(given.value)) for name, given in item.variant.given.items())
    return _digest(8, script.paper, item.variant.item, givens, script.text(part.label))


class Review:
    """Use `owner` while reading answers, then `bind`, then `decide` while marking, then `write`."""

    def __init__(self, folder: Path, sitting_code: str) -> None:
        self.path = folder / REVIEW
        self.code = sitting_code
        self.as_read = self._bytes()
        self.lines = list(self._read()) if self.as_read.strip() else []
        self.decisions: dict[tuple[str, str], dict[str, tuple[Decision, _Line]]] = {}
        self.asked: set[str] = set()
        self.open = 0

    def _bytes(self) -> bytes:
        return self.path.read_bytes() if self.path.exists() else b""

    def _read(self) -> Iterator[_Line]:
        table = read_table(self.path, required=("student", "question"))
        ours = {folded_heading(name): name for name in COLUMNS}
        for row, record in table.records():
            cells = {ours.get(folded_heading(name), name): text for name, text in record.items() if name}
            line = _Line({name: text.strip() for name, text in cells.items()}, table.place(row))
            if written := line.cells.get("ref"):
                if not (ref := _REF.fullmatch(written)):
                    raise self._refuse(line, "its ref has been changed", "Clear that cell")
                if int(ref[1]) > FORMAT:
                    raise self._refuse(line, "a newer mechbank wrote this", "Upgrade mechbank")
                line.address, line.content = ref[2], ref[3]
            if any(text for name, text in line.cells.items() if name not in _OURS):
                yield line

    def _refuse(self, line: _Line, problem: str, mend: str) -> InputError:
        return InputError(problem, mend, self.path, line.place)

    def _address(self, who: str, label: str) -> str:
        return _digest(12, self.code, who, label)

    def owner(self, key: str) -> str:
        self.asked.add(address := self._address(key, WHOSE))
        return next((ln.cells.get("read_as", "") for ln in self.lines if ln.address == address), "")

    def bind(self, scripts: Sequence[Script]) -> None:
        """Find the answer that each decision is about. One added by hand takes the answer as it is now."""
        by_student: dict[str, list[Script]] = {}
        for script in scripts:
            by_student.setdefault(loosely(script.student), []).append(script)
        for line in self.lines:
            if not line.decided or line.cells["question"] == WHOSE:
                continue
            alike = by_student.get(loosely(line.cells["student"]), [])
            targets = self._by_ref(line, alike) or ([] if alike else self._by_ref(line, scripts))
            # A row that was copied and given another student or question is a new decision.
            if not targets and (not line.address or (alike and self._is_copy(line, scripts))):
                targets = self._by_hand(line, alike)
            for script, item, part in targets:
                self._keep(line, script, item, part)

    def _by_ref(self, line: _Line, scripts: Sequence[Script]) -> list[tuple[Script, SetItem, Part]]:
        label = folded(line.cells["question"])
        return [
            (script, item, part)
            for script in (scripts if line.address else ())
            if self._address(script.who, label) == line.address
            for _, item, part in script.version.parts()
            if part.label.lower() == label
        ]

    def _is_copy(self, line: _Line, scripts: Sequence[Script]) -> bool:
        return any(
            self._address(script.who, part.label.lower()) == line.address
            for script in scripts
            for _, _, part in script.version.parts()
        )

    def _by_hand(self, line: _Line, alike: list[Script]) -> list[tuple[Script, SetItem, Part]]:
        student, paper, label = (line.cells.get(name, "") for name in ("student", "paper", "question"))
        found = [script for script in alike if folded(script.paper) == folded(paper)] or alike
        # A spreadsheet takes zeros off, so `4217` may be a longer id too.
        if any(script.student == student for script in found):
            found = [one for one in found if one.student == student or len(one.student) > len(student)]
        if len(people := sorted({script.who for script in found})) != 1:
            problem = f"'{student}' is not one of the students who were marked"
            problem = f"'{student}' could be {' or '.join(people)}" if people else problem
            raise self._refuse(line, problem, "Give the id and paper as results/marks.csv has them")
        targets = [
            (script, item, part)
            for script in found
            for _, item, part in script.version.parts()
            if part.label.lower() == folded(label)
        ]
        if not targets:
            raise self._refuse(line, f"the paper has no part '{label}'", "Give a label such as A7 or B1c")
        line.address, line.content = self._address(found[0].who, folded(label)), ""
        return targets

    def _keep(self, line: _Line, script: Script, item: SetItem, part: Part) -> None:
        mark = None
        if text := line.cells.get("mark"):
            entered = judge_mark(text, part.marks)
            if entered.verdict != "marked":
                mend = f"Enter a number from 0 to {part.marks:g}"
                raise self._refuse(line, f"'{text[:40]}' is not a mark for {part.label}", mend)
            mark = entered.marks
        decision = Decision(line.cells.get("read_as", ""), mark, line.cells.get("note", ""))
        known = self.decisions.setdefault((script.who, part.label), {})
        other, first = known.setdefault(line.content or _content(script, item, part), (decision, line))
        if (other.read_as, other.mark) != (decision.read_as, decision.mark):
            raise self._refuse(line, f"this and {first.place} decide one answer differently", "Remove one")

    def decide(self, script: Script, item: SetItem, part: Part) -> Decision | None:
        known = self.decisions.get((script.who, part.label))
        found = known.get(_content(script, item, part)) if known else None
        return found[0] if found else None

    def write(self, marked: Sequence[MarkedScript], strays: Sequence[Stray]) -> list[str]:
        """Bring the file up to date, losing nothing that the examiner wrote. Returns the lapsed decisions."""
        for line in self.lines:
            unused = _UNUSED if line.decided else "note"
            line.cells["status"] = "applied" if line.address in self.asked else unused
        kept = {(line.address, line.content): line for line in self.lines}
        new: list[_Line | None] = [
            self._stray_line(stray, kept) for stray in sorted(strays, key=lambda stray: stray.key)
        ]
        for one in marked:
            for part in one.parts:
                if part.outcome.verdict == "review" or (one.script.who, part.part.label) in self.decisions:
                    new.append(self._part_line(one.script, part, kept))
        lines = list({id(line): line for line in (*new, *self.lines) if line}.values())
        lines.sort(key=lambda line: (line.cells["status"] != "open", line.cells["status"] == "applied"))
        self.open = sum(line.cells["status"] == "open" for line in lines)
        self._save(lines)
        return [
            f"{REVIEW}: the decision on {line.cells['student']}, {line.cells['question']} was {status}."
            for line in lines
            if (status := line.cells["status"]).startswith("not applied")
        ]

    def _stray_line(self, stray: Stray, kept: dict[tuple[str, str], _Line]) -> _Line:
        ref = self._address(stray.key, WHOSE), "0" * 8
        line = kept.setdefault(ref, _Line({}, "", *ref))
        line.cells.update(student=stray.student, name=stray.name, paper=stray.paper, question=WHOSE)
        line.cells.update(status="open", why=f"{stray.reason} {_ASK_WHOSE}")
        return line

    def _part_line(
        self, script: Script, marked: MarkedPart, kept: dict[tuple[str, str], _Line]
    ) -> _Line | None:
        label, doubtful = marked.part.label, marked.outcome.verdict == "review"
        ref = self._address(script.who, label.lower()), _content(script, marked.item, marked.part)
        known = self.decisions.get((script.who, label), {})
        for _, earlier in known.values():
            if earlier.cells["status"] == _UNUSED:  # Otherwise it belongs to another attempt.
                now = repr(marked.typed) if marked.typed else "blank"
                earlier.cells.update(status=_CHANGED.format(now), student=script.student)
        if ref[1] not in known and not doubtful:
            return None
        line = known[ref[1]][1] if ref[1] in known else kept.get(ref, _Line({}))
        line.address, line.content = ref
        line.cells.update(student=script.student, name=script.name, paper=script.paper, question=label)
        line.cells.update(typed=marked.typed, key=key_text(marked), out_of=str(mark_cell(marked.part.marks)))
        line.cells.update(
            {"status": "open", "why": marked.outcome.reason} if doubtful else {"status": "applied"}
        )
        return line

    def _save(self, lines: list[_Line]) -> None:
        for line in lines:
            line.cells["ref"] = f"r{FORMAT}-{line.address}-{line.content}" if line.content else ""
        header = list(dict.fromkeys((*COLUMNS, *(name for line in lines for name in line.cells))))
        content = csv_bytes([header, *([line.cells.get(name, "") for name in header] for line in lines)])
        if self._bytes() != self.as_read:
            raise InputError("was saved while marking ran", "Run the command again", self.path)
        # An unchanged file is left alone, since a spreadsheet may have it open.
        if content != self.as_read:
            write_whole(self.path, content)
