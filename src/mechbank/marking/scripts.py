"""What goes into marking and what comes out, with no file in sight."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from mechbank.papers.sitting import Part, Question, SetItem, Sitting, Version

Verdict = Literal["correct", "follow-through", "wrong", "blank", "review", "marked", "pending"]
Status = Literal["complete", "pending", "review", "absent", "repeated"]
Attempt = Literal["first", "last", "best"]
Adjustment = Literal["drop", "credit"]

DOUBT = "?"
"""An answer that starts with this goes to review, and the rest of it says why."""


@dataclass(frozen=True, slots=True)
class Script:
    """One attempt by one student."""

    student: str
    name: str
    paper: str
    version: Version
    typed: Mapping[str, tuple[str, ...]]
    """By part label: each different text that was given for it. A blank has no entry."""
    identities: Mapping[str, str] = field(default_factory=dict)
    absent: bool = False
    held: bool = False
    """A row that may be this student's is waiting for the examiner."""

    @property
    def who(self) -> str:
        """The same for all of one student's attempts. A script with no id goes by its paper."""
        return self.student or f"{self.paper} {self.name}".strip()

    def text(self, label: str) -> str:
        return " | ".join(self.typed.get(label, ()))


@dataclass(frozen=True, slots=True)
class Stray:
    """Answers that cannot be given to a student until the examiner says whose they are."""

    key: str
    """The same on every run, for the same row."""
    student: str
    name: str
    paper: str
    reason: str


@dataclass(frozen=True, slots=True)
class Intake:
    scripts: list[Script]
    """A student's attempts are in the order that they were made."""
    notices: list[str] = field(default_factory=list)
    strays: list[Stray] = field(default_factory=list)
    finish: Callable[[Path, Sequence["MarkedScript"]], list[str]] = lambda results, marked: []
    """Adds the reader's own files to the new results, and returns what to tell the examiner."""


Owners = Callable[[str], str]
"""The examiner's word on whose a stray is, by its key; empty if there is none yet."""
Reader = Callable[[Sitting, Sequence[Path], Attempt | None, Owners], Intake]


@dataclass(frozen=True, slots=True)
class Decision:
    """The examiner's word on one answer: how to read it, or its mark."""

    read_as: str = ""
    mark: float | None = None
    note: str = ""


@dataclass(slots=True)
class Outcome:
    verdict: Verdict
    marks: float | None
    """None while a person has still to decide."""
    reason: str = ""
    values: tuple[float, ...] = ()
    """Each reading of a number, in the key's unit."""
    letter: str = ""
    mistakes: tuple[str, ...] = ()
    figures: tuple[float, ...] = ()
    """Where the unit is of the wrong kind, each reading of the number before it."""


@dataclass(slots=True)
class MarkedPart:
    question: Question
    item: SetItem
    part: Part
    typed: str
    outcome: Outcome
    out_of: float
    attempted: bool
    """Something was entered for it."""
    counted: bool = True
    adjusted: bool = False
    """It was dropped, or credited to all."""

    @property
    def name(self) -> str:
        return part_name(self.item, self.part)


@dataclass(frozen=True, slots=True)
class MarkedScript:
    script: Script
    parts: list[MarkedPart]
    sections: dict[str, float]
    total: float
    out_of: float
    pending: float
    """The most by which the total could still change."""
    status: Status
    untouched_only: bool = False
    """All that is pending is an optional question with nothing entered."""

    @property
    def sat(self) -> bool:
        return any(marked.attempted for marked in self.parts)


def part_name(item: SetItem, part: Part) -> str:
    """`2A03:P_safe`, `4C01:written` or `1B05`: the same on every paper, as a label is not."""
    within = "" if part.kind == "choice" else part.answer or "written"
    return f"{item.variant.item}:{within}" if within else item.variant.item
