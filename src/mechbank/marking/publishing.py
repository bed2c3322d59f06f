"""Writing all that marking gives: `review.csv`, and a new `results/`."""

import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.marking.grading import Graded
from mechbank.marking.results import RESULTS, replacing_results, write_tables
from mechbank.marking.snapshot import edited_files, write_snapshot
from mechbank.papers.folder import EXAMINER

EARLIER = EXAMINER / "earlier"
NOTICES = "notices.txt"

Pages = Callable[[Path, Graded, list[str]], list[str]]
"""Writes the report and any feedback into the new results. It takes the notices, and gives remarks."""


@dataclass
class Published:
    notices: list[str]
    remarks: list[str] = field(default_factory=list)
    """What the reader of the files, and the report, have to say of the marks."""


def refuse_results_as_answers(folder: Path, files: tuple[Path, ...]) -> None:
    for path in files:
        if path.resolve().is_relative_to((folder / RESULTS).resolve()):
            raise InputError("is inside results/, which marking replaces", "Move it out first", path)


def keep_results(folder: Path) -> Path:
    """Copy the results to a new folder of earlier ones, which is returned."""
    places = (folder / EARLIER / str(number) for number in count(1))
    place = next(place for place in places if not place.exists())
    place.mkdir(parents=True)
    if (folder / RESULTS).is_dir():
        shutil.copytree(folder / RESULTS, place / RESULTS)
    return place


@contextmanager
def publishing(folder: Path, graded: Graded, pages: Pages) -> Iterator[Published]:
    """Write the new results aside, run the block, and only then put them in place."""
    contents = [path.read_bytes() for path in graded.order.files]
    published = Published([*graded.notices, *graded.review.write(graded.considered, graded.intake.strays)])
    with replacing_results(folder) as new:
        write_tables(new, graded.marked)
        published.remarks = graded.intake.finish(new, graded.marked)
        (new / NOTICES).write_bytes("".join(f"{one}\n" for one in published.notices).encode(errors="replace"))
        published.remarks += pages(new, graded, published.notices)
        write_snapshot(new, graded, contents)
        yield published


def publish(folder: Path, graded: Graded, pages: Pages) -> Published:
    with publishing(folder, graded, pages) as published:
        if edited := edited_files(folder / RESULTS):
            published.notices.append(
                f"{', '.join(edited[:5])} in results/ had been edited or added, so the old results are "
                f"kept in {keep_results(folder)}. To change a mark for good, add a row to review.csv."
            )
    return published
