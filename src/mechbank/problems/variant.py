"""One question with its own numbers and key. These classes are stored in a sitting's record.

Texts are rich text (see `_support.richtext`). Values are in the unit beside them, not in SI.
"""

from dataclasses import dataclass
from typing import Literal

ItemType = Literal["A", "B", "C"]


@dataclass(frozen=True, slots=True)
class Given:
    value: float | str
    unit: str = ""


@dataclass(frozen=True, slots=True)
class Slip:
    """Where a named mistake lands."""

    mistake: str
    value: float


@dataclass(frozen=True, slots=True)
class Answer:
    name: str
    value: float
    unit: str
    ask: str = ""
    """What to find, as a phrase ('the safe load'). Empty if the answer is computed but not asked."""
    also: tuple[float, ...] = ()
    """Where taught shortcuts land. Each is right too."""
    sign: str = ""
    """The convention ('tension positive'). Empty for a magnitude, where either sign is right."""
    whole: bool = False
    tolerance: float | None = None
    """Relative. None leaves it to the course and the blueprint."""
    absolute: float = 0.0
    """A band round the key that is always right."""
    weight: float = 1.0
    """Its share of the item's marks, against the other answers' weights and the rubric's marks."""
    slips: tuple[Slip, ...] = ()
    follows: tuple[str, ...] = ()
    """The earlier asked answers that this one is worked from."""


@dataclass(frozen=True, slots=True)
class Option:
    text: str
    value: float | None
    """As printed; None for words or a formula."""
    correct: bool
    mistakes: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class RubricPoint:
    text: str
    marks: float


@dataclass(frozen=True, slots=True)
class Variant:
    """What a student reads depends on the form of the question.

    - Objective (it has `options`): `text` is the whole stem, its closing question included.
    - Type A: `text` sets the scene, and each of `asked` is a part.
    - Type C: `written` is the first part. Any `text` follows it, and sets the scene for `asked`.
    """

    item: str
    type: ItemType
    text: str
    given: dict[str, Given]
    answers: tuple[Answer, ...] = ()
    case: str = ""
    asks: str = ""
    """The answer that a numerical objective question is on."""
    options: tuple[Option, ...] = ()
    written: str = ""
    rubric: tuple[RubricPoint, ...] = ()

    @property
    def asked(self) -> tuple[Answer, ...]:
        return tuple(answer for answer in self.answers if answer.ask)

    @property
    def key_letter(self) -> str:
        return "".join("ABCD"[index] for index, option in enumerate(self.options) if option.correct)

    def answer(self, name: str) -> Answer:
        return {answer.name: answer for answer in self.answers}[name]
