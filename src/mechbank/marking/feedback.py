"""A PDF for each student: their marks, the reasons, and the working of whatever lost marks."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.marking.grading import Graded
from mechbank.marking.results import key_text
from mechbank.marking.scripts import DOUBT, MarkedPart, MarkedScript
from mechbank.papers.assemble import Progress, no_progress
from mechbank.papers.record import template_of
from mechbank.papers.sitting import Sitting

FEEDBACK = "feedback"
_LONGEST_SHOWN = 80
_SCRIPTS_WORTH_A_PROCESS = 6
_VERDICTS = {
    "correct": "Right.",
    "follow-through": "Follow-through.",
    "wrong": "Wrong.",
    "review": "The examiner has still to look at this.",
}


@dataclass(frozen=True)
class Line:
    label: str
    typed: str
    key: str
    marks: float | None
    out_of: float
    counted: bool
    comment: str


def write_feedback(
    results: Path, graded: Graded, templates: Path | None, jobs: int | None, progress: Progress = no_progress
) -> None:
    (results / FEEDBACK).mkdir()
    present = [one for one in graded.marked if one.status != "absent"]
    tasks = zip((results / FEEDBACK / name for name in file_names(present)), present, strict=True)
    work = partial(_print, replace(graded.sitting, versions={}, papers=()), templates)
    with progress("Printing feedback", len(present)) as advance:
        for (_, one), result in run_all(work, tasks, job_count(jobs, len(present), _SCRIPTS_WORTH_A_PROCESS)):
            if isinstance(result, Failure):
                problem = f"the feedback for {one.script.who} could not be printed: {result.reason}"
                raise result.refusal or InputError(problem, "Grade without --feedback to get the marks")
            advance()


def file_names(marked: Sequence[MarkedScript]) -> Iterator[str]:
    """The id and the paper, with nothing that a file system minds, and no two alike in any case."""
    taken: set[str] = set()
    for one in marked:
        parts = (re.sub(r"[^\w@]+", "_", text)[:48] for text in (one.script.student, one.script.paper))
        name = stem = "-".join(filter(None, parts)) or "script"
        copy = 1
        while name.casefold() in taken:
            name = f"{stem}-{(copy := copy + 1)}"
        taken.add(name.casefold())
        yield f"{name}.pdf"


def _print(sitting: Sitting, templates: Path | None, task: tuple[Path, MarkedScript]) -> None:
    from mechbank.printing.press import press_for
    from mechbank.printing.views import worked_item

    path, marked = task
    chosen = {part.question.label for part in marked.parts if part.attempted}
    shown = [
        one for one in marked.parts if one.question.compulsory or one.counted or one.question.label in chosen
    ]
    lost = {
        one.item.variant.item: one
        for one in shown
        if one.outcome.marks is not None and one.outcome.marks < one.out_of
    }
    content = press_for(templates).pdf(
        "feedback.html",
        heading=sitting.heading,
        script=marked.script,
        marked=marked,
        right_choices=[(one.part.label, one.outcome.letter) for one in shown if _needs_no_comment(one)],
        lines=[_line(one) for one in shown if not _needs_no_comment(one)],
        solutions=[
            (one.question.label, worked_item(template_of(sitting, item), one.item))
            for item, one in lost.items()
        ],
    )
    path.write_bytes(content)


def _needs_no_comment(marked: MarkedPart) -> bool:
    return marked.part.kind == "choice" and marked.outcome.verdict == "correct" and not marked.outcome.reason


def _line(marked: MarkedPart) -> Line:
    outcome = marked.outcome
    typed = "" if marked.part.kind == "written" else " ".join(marked.typed.split())
    typed = "(unclear)" if typed.startswith(DOUBT) else typed
    typed = typed if len(typed) <= _LONGEST_SHOWN else f"{typed[:_LONGEST_SHOWN]}…"
    # The reason for a review is addressed to the examiner.
    said = _VERDICTS.get(outcome.verdict, ""), "" if outcome.marks is None else outcome.reason
    comment = " ".join(filter(None, said)) or {"blank": "No answer.", "pending": "Not marked yet."}.get(
        outcome.verdict, "Marked by the examiner."
    )
    return Line(
        marked.part.label, typed, key_text(marked), outcome.marks, marked.out_of, marked.counted, comment
    )
