"""What `grade` and `regrade` share. Commands import this late, since it loads all of marking."""

import gc
from collections import Counter
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import fmean

from mechbank.cli.shared import progress, warn
from mechbank.marking.feedback import write_feedback
from mechbank.marking.gathering import read_scripts
from mechbank.marking.grading import Graded
from mechbank.marking.publishing import NOTICES, Pages, Published
from mechbank.marking.report import REPORT, write_report
from mechbank.marking.results import RESULTS
from mechbank.marking.review import REVIEW
from mechbank.marking.scripts import Reader
from mechbank.papers.folder import locked, require_sitting
from mechbank.papers.sitting import Sitting
from mechbank.printing.pages import templates_beside
from mechbank.printing.pango import require_pango
from mechbank.problems.bank import open_bank

_LONGEST_NOTICE = 600
_STATUSES = {
    "complete": "complete",
    "pending": "waiting for a written mark",
    "review": "waiting for review",
    "repeated": "repeated",
    "absent": "absent",
}


def reader_for(sitting: Sitting) -> Reader:
    if sitting.medium == "paper":
        return read_scripts
    from mechbank.lms.responses import read_canvas_answers, read_responses

    return read_responses if sitting.medium == "moodle" else read_canvas_answers


@contextmanager
def marking_in(folder: Path) -> Iterator[None]:
    """Hold a sitting's folder. Marking makes millions of objects that last, so garbage is sought seldom."""
    require_sitting(folder)
    usual = gc.get_threshold()
    gc.set_threshold(200_000, 50)
    try:
        with locked(folder):
            yield
    finally:
        gc.set_threshold(*usual)


def pages_for(bank: Path | None, feedback: bool, jobs: int | None) -> Pages:
    templates = templates_beside(open_bank(bank).path)
    if feedback:
        require_pango()

    def write(results: Path, graded: Graded, notices: list[str]) -> list[str]:
        report = write_report(results, graded, notices, templates)
        if feedback:
            write_feedback(results, graded, templates, jobs, progress)
        return [f"{one.name}: {one.warning}" for one in report.questions if one.warning]

    return write


def tell(folder: Path, graded: Graded, published: Published) -> None:
    for notice in published.notices:
        rest = f"… (the rest is in {RESULTS / NOTICES})" if len(notice) > _LONGEST_NOTICE else ""
        warn(notice[:_LONGEST_NOTICE] + rest)
    counts: Counter[str] = Counter(one.status for one in graded.marked)
    standing = ", ".join(f"{counts[status]} {words}" for status, words in _STATUSES.items() if counts[status])
    print(f"Scripts: {len(graded.marked)}. {standing}{'.' if standing else ''}".strip())
    if sat := [one for one in graded.marked if one.sat]:
        mean, out_of = fmean(one.total for one in sat), max(one.out_of for one in sat)
        print(f"Mean{' so far' if any(one.pending for one in sat) else ''}: {mean:.1f} out of {out_of:g}.")
    for remark in published.remarks:
        print(remark)
    if graded.review.open:
        print(
            f"To review: {graded.review.open}. Fill in read_as or mark in {folder / REVIEW}, and grade again."
        )
    if untouched := sum(one.untouched_only for one in graded.marked):
        print(
            f"Pending only for an optional question with nothing entered: {untouched}. "
            "Once all written marks are in, --all-marked takes those as not attempted."
        )
    print(f"Marks: {folder / RESULTS / 'marks.csv'}\nReport: {folder / RESULTS / REPORT}")
