"""Marking a class: from answer files and the examiner's decisions to one marked script for each student."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank.marking.marker import PLACES, Marker
from mechbank.marking.review import Review
from mechbank.marking.scripts import Adjustment, Attempt, Intake, MarkedScript, Reader, Script, Status
from mechbank.papers.assemble import Progress, no_progress
from mechbank.papers.sitting import Sitting


@dataclass(frozen=True)
class Order:
    """What to mark, and how."""

    files: tuple[Path, ...]
    attempt: Attempt | None = None
    all_marked: bool = False


@dataclass(frozen=True)
class Graded:
    sitting: Sitting
    order: Order
    adjustments: Mapping[str, Adjustment]
    intake: Intake
    review: Review
    marked: list[MarkedScript]
    """Those that count, in the roster's order."""
    considered: list[MarkedScript]
    """Also the attempts that were weighed against them."""

    @property
    def notices(self) -> list[str]:
        said = [*self.intake.notices, *(stray.reason for stray in self.intake.strays), *_roll(self.marked)]
        if len({path.name for path in self.order.files}) == len(self.order.files):
            # Notices are stored, and a regrade reads its files from a folder that does not last.
            for path in self.order.files:
                said = [notice.replace(str(path), path.name) for notice in said]
        return said


def mark_class(
    folder: Path,
    sitting: Sitting,
    order: Order,
    reader: Reader,
    adjustments: Mapping[str, Adjustment],
    progress: Progress = no_progress,
) -> Graded:
    """Writes nothing."""
    review = Review(folder, sitting.code)
    intake = reader(sitting, order.files, order.attempt, review.owner)
    review.bind(intake.scripts)
    marker = Marker(sitting, review.decide, adjustments, all_marked=order.all_marked)
    attempts: dict[str, list[Script]] = defaultdict(list)
    for script in intake.scripts:
        attempts[script.who].append(script)
    marked, considered = [], []
    with progress("Marking", len(attempts)) as advance:
        for own in attempts.values():
            wanted = {"first": own[:1], "last": own[-1:]}.get(order.attempt or "", own)
            results = [marker.mark(script) for script in wanted]
            considered += results
            if order.attempt == "best":
                marked.append(_best(results))
            else:
                marked += [replace(one, status="repeated") for one in results] if results[1:] else results
            advance()
    return Graded(sitting, order, adjustments, intake, review, marked, considered)


def _best(attempts: Sequence[MarkedScript]) -> MarkedScript:
    """The best so far. It is not final while another attempt could still overtake it."""
    best = max(attempts, key=lambda one: (one.total, one.pending))
    rival = max(attempts, key=lambda one: one.total + one.pending)
    reach = round(rival.total + rival.pending - best.total, PLACES)
    if reach <= best.pending:
        return best
    status: Status = "review" if "review" in (best.status, rival.status) else "pending"
    return replace(best, pending=reach, status=status, untouched_only=False)


def _roll(marked: Sequence[MarkedScript]) -> Iterator[str]:
    groups: dict[str, Callable[[MarkedScript], bool]] = {
        "Absent, having no row in the files": lambda one: one.status == "absent",
        "Nothing was entered for": lambda one: not (one.script.absent or one.sat),
        "Repeated, with a row in marks.csv for each attempt (--attempt chooses one)": (
            lambda one: one.status == "repeated"
        ),
    }
    for heading, belongs in groups.items():
        if names := list(dict.fromkeys(one.script.who for one in marked if belongs(one))):
            yield f"{heading} ({len(names)}): {', '.join(names)}."
