"""What the course file and blueprints share: a format number, lists of names, and marking rules."""

import re
from dataclasses import replace
from typing import Annotated, Literal, TypeVar

from pydantic import BeforeValidator, Field

from mechbank._support.validation import Strict, from_percentage
from mechbank._support.yamlfiles import Document
from mechbank.papers.sitting import MarkingRules

FORMAT = 1
WIDEST_TOLERANCE = 0.25

Settings = TypeVar("Settings", bound=Strict)


def as_list(value: object) -> object:
    return value if isinstance(value, list) else [value]


def unquoted(value: object) -> object:
    """'2' as 2. Pydantic's own leniency would also take `true` for 1."""
    return int(value) if isinstance(value, str) and re.fullmatch(r"[0-9]{1,9}", value) else value


def _as_share(value: object) -> object:
    value = from_percentage(value)
    if isinstance(value, int | float) and not 0 <= value <= 1:
        raise ValueError("a share must lie between 0% and 100%. Write two per cent as 2% or as 0.02")
    return value


def _as_tolerance(value: object) -> object:
    share = _as_share(value)
    if isinstance(share, int | float) and not 0 < share <= WIDEST_TOLERANCE:
        raise ValueError(
            f"a tolerance must be over 0% and at most {WIDEST_TOLERANCE:.0%}. Write it like 1% or 0.01"
        )
    return share


Line = Annotated[str, Field(max_length=200)]
Names = Annotated[tuple[Line, ...], BeforeValidator(as_list), Field(min_length=1, max_length=50)]
Instructions = Annotated[
    tuple[Annotated[str, Field(max_length=500)], ...], BeforeValidator(as_list), Field(max_length=12)
]
Share = Annotated[float, BeforeValidator(_as_share)]


class Marking(Strict):
    """The rules that a file sets. Those that it leaves out are inherited."""

    tolerance: Annotated[float, BeforeValidator(_as_tolerance)] | None = None
    decimal_mark: Literal["point", "comma"] | None = None
    missing_unit_penalty: Share | None = None
    wrong_choice_penalty: Share | None = None
    follow_through: Share | None = None

    def over(self, rules: MarkingRules) -> MarkingRules:
        return replace(rules, **self.model_dump(exclude_none=True))


def read_settings(document: Document, model: type[Settings]) -> Settings:
    # The format comes first, or a newer file would be blamed for its new settings.
    found = unquoted(document.data.get("format", FORMAT))
    if isinstance(found, int) and found > FORMAT:
        raise document.error(
            ["format"],
            f"this is format {found}, which is newer than this mechbank reads (format {FORMAT})",
            "Upgrade mechbank",
        )
    # A setting with nothing after its colon, such as `date:`, is one that is left out.
    data = {key: value for key, value in document.data.items() if value is not None}
    return replace(document, data={**data, "format": FORMAT if found is None else found}).validate(model)
