"""A practice set: questions to work through, with their answers at the back."""

from collections.abc import Sequence
from itertools import count, islice
from pathlib import Path

from mechbank.papers.choosing import ranked
from mechbank.papers.course import load_course
from mechbank.papers.sitting import Heading
from mechbank.printing.plates import Plate
from mechbank.printing.press import press_for
from mechbank.printing.views import loose_item, worked_item
from mechbank.problems.bank import Bank, Entry
from mechbank.problems.generate import draw_variant


def pick(entries: Sequence[Entry], number: int, seed: str) -> list[str]:
    """None comes twice until all have come once. They are grouped by topic, then short before long."""
    by_id = {entry.id: entry for entry in entries}
    rounds = (item for turn in count() for item in ranked(by_id, seed, "practice", str(turn)))
    return sorted(islice(rounds, number), key=lambda item: (by_id[item].topic, "BAC".index(by_id[item].type)))


def practice_plate(
    bank: Bank, items: Sequence[str], seed: str, *, solutions: bool = False, templates: Path | None = None
) -> Plate:
    course = load_course(bank.path).settings
    worked = []
    for number, item in enumerate(items, 1):
        template = bank.template(item)
        # No student or version is called this, so an examination's seed does not give its numbers here.
        variant = draw_variant(template, seed, f"practice\n{number}")
        worked.append(worked_item(template, loose_item(variant)))
    heading = Heading(course.institution, course.department, course.code, course.title, "Practice set")
    return press_for(templates).plate("practice.html", heading=heading, items=worked, solutions=solutions)
