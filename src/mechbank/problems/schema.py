"""What a template file may hold. The docstrings here are the help in the editors' JSON Schema."""

from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from mechbank._support.validation import Strict, from_percentage

FORMAT = 1

Text = Annotated[str, Field(max_length=8000)]
Phrase = Annotated[str, Field(min_length=1, max_length=300)]
Value = float | Phrase
ItemId = Annotated[str, Field(pattern=r"^[A-Za-z0-9][A-Za-z0-9_-]{0,39}$")]
Source = Annotated[str, BeforeValidator(lambda value: value, json_schema_input_type=str | float)]
"""An expression or a piece of one, which YAML may have read as a number."""
Tolerance = Annotated[
    float, Field(ge=0, lt=0.5), BeforeValidator(from_percentage, json_schema_input_type=str | float)
]
Alternatives = Annotated[dict[Phrase, Source], Field(max_length=20)]


class GivenSpec(Strict):
    """One of the numbers or words that the student is given."""

    start: float | None = Field(None, alias="from")
    """The least value of a range."""
    to: float | None = None
    """The greatest value of a range."""
    step: float | None = Field(None, gt=0)
    """The spacing of a range's values."""
    one_of: list[Value] | None = Field(None, min_length=1, max_length=200)
    """Numbers, fractions such as 1/1600, or words, to draw from."""
    value: Value | None = None
    """A value that never varies."""
    unit: str = ""
    """Such as mm, kN*m or mm**4."""
    example: Value | None = None
    """The worked example's value, which may carry its own unit and lie outside the range."""
    words: dict[str, Text] = Field(default_factory=dict)
    """How each word prints in the text."""
    symbol: Phrase | None = None
    """Its symbol in the working, in TeX."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        ends = (self.start, self.to, self.step)
        ranged = any(end is not None for end in ends)
        if ranged + (self.one_of is not None) + (self.value is not None) != 1 or (ranged and None in ends):
            raise ValueError("its values are unclear. Give 'from', 'to' and 'step'; or 'one_of'; or 'value'")
        return self


class StepSpec(Strict):
    """One line of the working."""

    expression: Source | None = Field(None, alias="is")
    """What the step equals."""
    solve: Source | None = None
    """Instead of `is`: an equation, `left == right`, in this step's own name."""
    between: tuple[Source, Source] | None = None
    """The bracket that holds the root of `solve`."""
    ask: Text = ""
    """Makes it a part of the question: a phrase that follows 'Find'."""
    find: Text = ""
    """Its heading in the solution."""
    say: Text = ""
    """A sentence for the solution, before the equation."""
    symbol: Phrase | None = None
    """Its symbol in the working, in TeX."""
    unit: str | None = None
    """The unit of the answer; '' for a pure number."""
    example: float | None = None
    """The worked example's value, in `unit`."""
    sign: Annotated[str, Field(max_length=100)] = ""
    """The sign convention, such as 'tension positive'. Without one the answer is a magnitude."""
    whole: bool = False
    """The answer is a whole number of its unit, and only that number is right."""
    tolerance: Tolerance | None = None
    """A relative tolerance of its own: 5% or 0.05."""
    absolute: float = Field(0.0, ge=0)
    """A band round the key, in `unit`, for an answer that can be near zero."""
    weight: float = Field(1.0, gt=0, le=100)
    """Its share of the item's marks."""
    objective: bool = True
    """Whether it may be set with four options."""
    plausible: tuple[Source, Source] | None = None
    """The bounds within which a wrong option must lie."""
    mistakes: Alternatives = Field(default_factory=dict)
    """Named mistakes of this template's own, each an expression. `right` is the step's right value."""
    also: Alternatives = Field(default_factory=dict)
    """Named shortcuts that count as right, written as mistakes are."""

    @model_validator(mode="before")
    @classmethod
    def _bare_expression(cls, data: object) -> object:
        return data if isinstance(data, dict) else {"is": data}

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        if (self.expression is None) == (self.solve is None) or (self.solve is None) != (
            self.between is None
        ):
            raise ValueError("the step's value is unclear. Give 'is'; or 'solve' with 'between'")
        return self


Step = Annotated[
    StepSpec, BeforeValidator(lambda value: value, json_schema_input_type=StepSpec | str | float)
]
WrongOptions = Annotated[dict[Phrase, Source] | list[Source], Field(min_length=1, max_length=12)]


class SlotSpec(Strict):
    """A piece of a pattern, right and wrong."""

    right: Source
    wrong: WrongOptions
    """A list, or a mapping from each mistake's name to its piece."""


class ChoiceSpec(Strict):
    """The options of a worded or formula question."""

    right: Source | None = None
    """The right option."""
    wrong: WrongOptions | None = None
    """Three or more wrong options: a list, or a mapping from each mistake's name to its option."""
    pattern: Source | None = None
    """Instead of `right` and `wrong`: an option with <slots> in it."""
    slots: dict[str, SlotSpec] = Field(default_factory=dict, max_length=4)
    """Two or more. The options are the right one, two with one slot wrong, and one with both wrong."""
    equals: Source | None = None
    """Makes the options formulas, and is what `check` compares each of them with."""

    @model_validator(mode="after")
    def _one_kind(self) -> Self:
        listed = self.right is not None and len(self.wrong or ()) >= 3 and not (self.pattern or self.slots)
        patterned = self.pattern and len(self.slots) >= 2 and self.right is None and self.wrong is None
        if not (listed or patterned):
            raise ValueError(
                "four options cannot be made. Give 'right' and three or more 'wrong'; or a 'pattern' with "
                "two or more 'slots'"
            )
        return self


class CaseSpec(Strict):
    """One way of asking. What a case leaves out comes from the top of the template."""

    question: Text = ""
    """The question, or for a numerical item its scene, with {{ givens }} and $TeX$."""
    choice: ChoiceSpec | None = None
    figure: Source | None = None
    """A call of one of the figure functions."""
    explanation: Text = ""
    """For the solution: why the key is right."""


class RubricSpec(Strict):
    point: Text
    marks: float = Field(gt=0, le=100)


class TemplateSpec(CaseSpec):
    """A mechbank template: one item of the bank."""

    format: Literal[1] = 1
    id: ItemId
    title: Phrase
    type: Literal["A", "B", "C"]
    """A is numerical, B is objective, and C is written."""
    extra: bool = False
    """Left out of a paper unless its blueprint asks for extras."""
    note: Text = ""
    """For the lecturer only."""
    twins: list[ItemId] = Field(default_factory=list)
    """Items that are the same question."""
    gives_away: list[ItemId] = Field(default_factory=list)
    """Items whose answer this one's text or figure tells."""
    given: dict[str, GivenSpec] = Field(default_factory=dict, max_length=30)
    symbols: dict[str, Value] = Field(default_factory=dict, max_length=30)
    """Letters of a formula question or a figure, each with a typical value that is never printed."""
    require: list[Source] = Field(default_factory=list, max_length=40)
    """Conditions that every variant meets."""
    steps: dict[str, Step] = Field(default_factory=dict, max_length=60)
    without: list[Phrase] = Field(default_factory=list)
    """Mistakes or shortcuts of the library's formulas that make no sense here."""
    working: Literal["N mm", "N m", "kN m", "kip ft", "kip inch", "lbf inch"] = "N mm"
    """The units of the worked solution."""
    method: Literal["integration", "moment-area", "conjugate-beam", "strain-energy"] | None = None
    """The method by which a beam's solution is worked."""
    diagram: Source | None = None
    """A figure for the solution only."""
    cases: dict[Phrase, CaseSpec] = Field(default_factory=dict, max_length=12)
    """For a worded or formula item: ways of asking, of which each variant has one."""
    written: Text = ""
    """Type C: what the student is to derive or explain."""
    rubric: list[RubricSpec] = Field(default_factory=list, max_length=20)
    model_answer: Text = ""
