"""Marking a whole script: each part, the examiner's decisions, the choice rule and the total."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from mechbank._support.errors import InputError
from mechbank._support.numerals import plain_number
from mechbank.marking.counting import Standing, choose, is_optional
from mechbank.marking.following import Earlier
from mechbank.marking.parts import NOT_ATTEMPTED, PartMarker
from mechbank.marking.scripts import (
    Adjustment,
    Decision,
    MarkedPart,
    MarkedScript,
    Outcome,
    Script,
    Status,
)
from mechbank.papers.sitting import Part, Question, Section, SetItem, Sitting

PLACES = 6
"""Sums are rounded to this many decimals, which drops binary noise and nothing else."""


@dataclass(slots=True)
class _Tally:
    marks: float = 0.0
    lowest: float = 0.0
    highest: float = 0.0
    out_of: float = 0.0

    def add(self, other: "_Tally") -> None:
        self.marks += other.marks
        self.lowest += other.lowest
        self.highest += other.highest
        self.out_of += other.out_of

    @property
    def pending(self) -> float:
        marks, lowest, highest = (max(0.0, one) for one in (self.marks, self.lowest, self.highest))
        return round(max(highest - marks, marks - lowest), PLACES)


class Marker:
    """Marks scripts against a sitting's rules and stored templates.

    `adjustments` are by `part_name`. With `all_marked`, an optional question with nothing
    entered was not attempted; without it, a written answer to it may still be waiting for its mark.
    """

    def __init__(
        self,
        sitting: Sitting,
        decide: Callable[[Script, SetItem, Part], Decision | None] = lambda script, item, part: None,
        adjustments: Mapping[str, Adjustment] | None = None,
        *,
        all_marked: bool = False,
    ) -> None:
        self.rules = sitting.rules
        self.parts = PartMarker(sitting)
        self.decide = decide
        self.adjustments = adjustments or {}
        self.all_marked = all_marked

    def mark(self, script: Script) -> MarkedScript:
        parts: list[MarkedPart] = []
        sections: dict[str, float] = {}
        whole, if_all_marked = _Tally(), _Tally()
        for section in script.version.sections:
            questions = [self._question(script, section, question) for question in section.questions]
            tally, counted = self._count(section, questions, open_ended=not self.all_marked)
            if_all_marked.add(
                self._count(section, questions, open_ended=False)[0] if tally.pending else tally
            )
            whole.add(tally)
            _explain_choice(section, questions, counted, settled=self.all_marked or not tally.pending)
            sections[section.letter] = round(tally.marks, PLACES)
            parts += [marked for question in questions for marked in question]
        total, out_of = round(max(0.0, whole.marks), PLACES), round(whole.out_of, PLACES)
        pending = round(out_of - total, PLACES) if script.held else whole.pending
        untouched_only = bool(pending) and not script.held and not if_all_marked.pending
        status = _status(script, parts, pending)
        return MarkedScript(script, parts, sections, total, out_of, pending, status, untouched_only)

    def _question(self, script: Script, section: Section, question: Question) -> list[MarkedPart]:
        parts = [marked for item in question.items for marked in self._item(script, question, item)]
        if self.adjustments:
            self._adjust(script, parts, is_optional(section, question.compulsory))
        return parts

    def _item(self, script: Script, question: Question, item: SetItem) -> Iterator[MarkedPart]:
        earlier: dict[str, Earlier] = {}
        for part in item.parts:
            decision = self.decide(script, item, part)
            texts = (decision.read_as,) if decision and decision.read_as else script.typed.get(part.label, ())
            outcome = self.parts.mark(item.variant, part, texts, earlier)
            attempted = outcome.verdict not in ("blank", "pending")
            if script.absent and not texts:
                outcome = Outcome("blank", 0.0, "Absent.")
            if decision:
                outcome = _decided(outcome, decision)
                attempted = attempted or bool(decision.mark)
            if part.kind == "number":
                earlier[part.answer] = Earlier(part.label, outcome)
            yield MarkedPart(question, item, part, script.text(part.label), outcome, part.marks, attempted)

    def _adjust(self, script: Script, parts: list[MarkedPart], optional: bool) -> None:
        for marked in parts:
            adjustment = self.adjustments.get(marked.name)
            marked.adjusted = adjustment is not None
            if adjustment == "drop":
                marked.outcome, marked.out_of = Outcome("marked", 0.0, "Dropped from the paper."), 0.0
            elif adjustment == "credit" and not script.absent:
                marked.outcome = Outcome("marked", marked.out_of, "Credited to all.")
        if optional and any(not marked.out_of for marked in parts):
            _scale_up(parts)

    def _count(
        self, section: Section, questions: Sequence[list[MarkedPart]], *, open_ended: bool
    ) -> tuple[_Tally, frozenset[str]]:
        """The section's marks, and the optional questions that count."""
        tally = _Tally(out_of=section.marks)
        optional: list[Standing] = []
        for question, parts in zip(section.questions, questions, strict=True):
            one = self._tally(parts)
            if not is_optional(section, question.compulsory):
                one.out_of -= sum(marked.part.marks for marked in parts)
                tally.add(one)
                continue
            attempted = any(marked.attempted for marked in parts)
            waiting = not attempted and open_ended and one.highest > one.marks
            highest = one.highest if attempted or waiting else one.marks
            optional.append(Standing(question.label, one.marks, one.lowest, highest, attempted, waiting))
        choice = choose(section, optional)
        marks = sum(one.marks for one in optional if one.label in choice.counted)
        tally.add(_Tally(marks, choice.lowest, choice.highest))
        return tally, choice.counted

    def _tally(self, parts: list[MarkedPart]) -> _Tally:
        tally = _Tally()
        for marked in parts:
            marks, out_of = marked.outcome.marks, marked.out_of
            if marks is not None:
                tally.add(_Tally(marks, marks, marks, out_of))
            else:
                penalty = self.rules.wrong_choice_penalty * out_of if marked.part.kind == "choice" else 0.0
                tally.add(_Tally(0.0, -penalty, out_of, out_of))
        return tally


def _decided(outcome: Outcome, decision: Decision) -> Outcome:
    if decision.mark is not None:
        reason = f"Marked by the examiner. {decision.note}".strip()
        return Outcome("marked", decision.mark, reason, outcome.values, outcome.letter)
    reading = "blank" if decision.read_as in NOT_ATTEMPTED else decision.read_as
    said = (f"Read by the examiner as {reading}.", outcome.reason, decision.note)
    outcome.reason = " ".join(filter(None, said))
    return outcome


def _scale_up(parts: list[MarkedPart]) -> None:
    """Optional questions must stay equal, so what is left of one carries all of its marks."""
    question, left = parts[0].question, sum(marked.out_of for marked in parts)
    if not left:
        raise InputError(
            f"that would drop the whole of {question.label}, which students may have chosen to answer",
            "Use --credit for it in place of --drop",
        )
    scale = question.marks / left
    for marked in parts:
        if marked.out_of:
            marked.out_of *= scale
            if marked.outcome.marks:
                marked.outcome.marks *= scale
                note = f"Multiplied by {plain_number(scale, 4)}, as part of {question.label} was dropped."
                marked.outcome.reason = f"{marked.outcome.reason} {note}".strip()


def _explain_choice(
    section: Section, questions: Sequence[list[MarkedPart]], counted: frozenset[str], *, settled: bool
) -> None:
    for question, parts in zip(section.questions, questions, strict=True):
        if not is_optional(section, question.compulsory):
            continue
        attempted = any(marked.attempted for marked in parts)
        for marked in parts:
            if marked.outcome.verdict == "pending" and not attempted:
                unknown = Outcome("pending", None, "Not marked yet. Enter - if it was not attempted.")
                marked.outcome = Outcome("blank", 0.0, "Not attempted.") if settled else unknown
            if question.label not in counted:
                marked.counted = False
                rule = f"the {section.counted} of the optional questions count"
                marked.outcome.reason = f"{marked.outcome.reason} Not counted: {rule}.".strip()


def _status(script: Script, parts: list[MarkedPart], pending: float) -> Status:
    if script.held or (pending and any(marked.outcome.verdict == "review" for marked in parts)):
        return "review"
    if script.absent and not any(marked.attempted for marked in parts):
        return "absent"
    return "pending" if pending else "complete"
