"""A worked solution, ready for any kind of page. Texts are rich text."""

from dataclasses import dataclass

from mechbank.figures.drawing import Drawing


@dataclass(frozen=True, slots=True)
class WorkedStep:
    heading: str
    lines: tuple[str, ...]
    """Prose, or one `$$equation$$` each, which may need breaking at its top-level =, + and − signs."""
    answer: str = ""
    """The name of the asked answer that this step reaches, if any."""


@dataclass(frozen=True, slots=True)
class Solution:
    explanation: str
    """Why a worded key is right, or a Type C item's model answer. It comes before the steps."""
    steps: tuple[WorkedStep, ...]
    diagram: Drawing | None = None
