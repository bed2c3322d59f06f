"""Pydantic's settings for users' files, and its errors put into plain words."""

from contextlib import suppress

from pydantic import BaseModel, ConfigDict, ValidationError

from mechbank._support.errors import suggest


class Strict(BaseModel):
    """A part of a user's file, in which a misspelt key is an error and not a default."""

    model_config = ConfigDict(
        extra="forbid",
        frozen=True,
        allow_inf_nan=False,
        coerce_numbers_to_str=True,
        use_attribute_docstrings=True,
    )


def from_percentage(value: object) -> object:
    """'2%' as 0.02. Anything else is left for the field to judge."""
    if isinstance(value, str) and value.endswith("%"):
        with suppress(ValueError):
            return float(f"{value[:-1].strip()}e-2")
    return value


def explain(error: ValidationError, model: type[BaseModel]) -> tuple[tuple[str | int, ...], str, str]:
    """The location, problem and mend of the most telling fault."""
    # A misspelt key also shows as a missing one; and of a union's branches, the deepest was meant.
    fault = max(error.errors(), key=lambda one: (one["type"] == "extra_forbidden", len(one["loc"])))
    location = fault["loc"]
    key = str(location[-1]) if location else ""
    if fault["type"] == "extra_forbidden":
        schema = model.model_json_schema()
        parts = [schema, *schema.get("$defs", {}).values()]
        known = {name for part in parts for name in part.get("properties", {})} - {key}
        mend = "Correct or remove it; inside { }, put quotes round text that holds a comma"
        return location, f"'{key}' is not a setting here", suggest(key, known) + mend
    if fault["type"] == "missing":
        return location, f"'{key}' is missing", "Add it"
    if fault["input"] is None:
        return location, "this has no value", "Give it one, or remove it"
    if fault["type"] == "value_error":
        problem, _, mend = fault["msg"].removeprefix("Value error, ").partition(". ")
        return location, problem, mend or "Correct it"
    message = fault["msg"].replace("Input should", "It should").replace("a valid dictionary", "a mapping")
    return location, f"{str(fault['input'])[:60]!r} is not allowed here", message.split(" or instance of")[0]
