"""A sitting with the shape of a final paper, which does not change when the bank does."""

from mechbank.papers.sitting import (
    Heading,
    MarkingRules,
    Paper,
    Part,
    Question,
    Section,
    SetItem,
    Sitting,
    Version,
)
from mechbank.problems.variant import Answer, Option, Variant

_OPTIONS = tuple(Option(letter, None, letter == "A") for letter in "ABCD")
_ANSWERS = tuple(Answer(name, 12.5, "MPa", "the stress") for name in "bcdefgh")


def _objective(number: int) -> Question:
    item = SetItem(
        Variant("1B01", "B", "", {}, options=_OPTIONS), "1", (Part(f"A{number}", "", "choice", 1),)
    )
    return Question(f"A{number}", 1, True, (item,))


def _essay(number: int, numbers: int) -> Question:
    parts = (
        Part(f"B{number}a", "a", "written", 8),
        *(Part(f"B{number}{one.name}", one.name, "number", 3, one.name) for one in _ANSWERS[:numbers]),
    )
    item = SetItem(Variant("1C01", "C", "", {}, _ANSWERS), "1", parts)
    return Question(f"B{number}", 8 + 3 * numbers, True, (item,))


def simulated_sitting(
    papers: int,
    *,
    named: bool = True,
    choices: int = 30,
    essays: int = 3,
    numbers: int = 4,
    code: str = "K7M4XA",
) -> Sitting:
    """Each essay has one written part and `numbers` numerical ones."""
    questions = {
        "A": tuple(_objective(number) for number in range(1, choices + 1)),
        "B": tuple(_essay(number, numbers) for number in range(1, essays + 1)),
    }
    sections = tuple(
        Section(letter, "", "", len(own), "best", sum(one.marks for one in own), own)
        for letter, own in questions.items()
        if own
    )
    issued = tuple(
        Paper(f"P{number:04}X", "1", *((f"{4200 + number:06}", f"Student {number:03}") if named else ()))
        for number in range(1, papers + 1)
    )
    heading = Heading("", "", "ME 356", "Strength of Materials II", "Simulated examination")
    return Sitting(code, "1", heading, MarkingRules(), "", "", {}, {"1": Version(sections)}, issued, dealt=1)
