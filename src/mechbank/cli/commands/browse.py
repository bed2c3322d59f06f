"""`list`, `show`, `formulas` and `schema`: looking into the bank and the library."""

import json
from enum import StrEnum
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank.cli.shared import BankOption, warn

JsonOption = Annotated[bool, typer.Option("--json", help="Print one JSON object a line.")]


class ItemType(StrEnum):
    A = "A"
    B = "B"
    C = "C"


def list_items(
    topic: Annotated[str | None, typer.Option(metavar="T", help="Only this topic, such as columns.")] = None,
    type: Annotated[
        ItemType | None,
        typer.Option(case_sensitive=False, help="Only numerical (A), objective (B) or written (C) items."),
    ] = None,
    as_json: JsonOption = False,
    bank: BankOption = None,
) -> None:
    """List the items in the bank."""
    from mechbank.problems.bank import open_bank

    for entry in open_bank(bank).select(topic, type):
        if as_json:
            print(json.dumps({key: getattr(entry, key) for key in ("id", "topic", "type", "title", "extra")}))
        else:
            title = f"{entry.title} (extra)" if entry.extra else entry.title
            print(f"{entry.id:<5} {entry.type}  {entry.topic:<17} {title}")


def show(
    ids: Annotated[list[str], typer.Argument(metavar="ID...", help="Items, such as 2A03.")],
    seed: Annotated[
        str | None, typer.Option(metavar="S", help="The same seed gives the same variants.")
    ] = None,
    example: Annotated[bool, typer.Option("--example", help="Use the worked example's values.")] = False,
    settings: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help="Fix a given, in or out of its range."),
    ] = None,
    count: Annotated[int, typer.Option(min=1, metavar="N", help="How many variants of each item.")] = 1,
    choice: Annotated[bool, typer.Option("--choice", help="Set a Type A item with four options.")] = False,
    solution: Annotated[bool, typer.Option("--solution", help="Add the worked solution.")] = False,
    as_json: JsonOption = False,
    bank: BankOption = None,
) -> None:
    """Show variants of items, with their keys."""
    import secrets

    from mechbank.problems.bank import open_bank
    from mechbank.problems.display import variant_json, variant_text
    from mechbank.problems.generate import draw_variant, example_variant, values_of
    from mechbank.problems.sampling import solve, unmet

    if example and seed is not None:
        raise InputError("--example and --seed cannot be used together", "Leave one out")
    fixed = dict(map(_setting, settings or ()))
    opened = open_bank(bank)
    templates = [opened.template(item) for item in ids]
    if seed is None and not example:
        seed = secrets.token_hex(3)
        warn(f"Seed: {seed}")
    for template in templates:
        for number in range(1, count + 1):
            if seed is None:
                variant = example_variant(template, objective=choice, settings=fixed)
            else:
                variant = draw_variant(template, seed, str(number), objective=choice, settings=fixed)
            failed = unmet(template, solve(template, values_of(template, variant))) if fixed else None
            if failed is not None:
                requirement = template.require[failed].source
                warn(
                    f"{template.id}: these givens do not meet '{requirement}', so no student would get them."
                )
            print((variant_json if as_json else variant_text)(template, variant, solution))


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not (equals and name.strip() and value.strip()):
        raise InputError(f"'{text}' is not a setting", "Write it like D=150 or 'D=0.15 m'", place="--set")
    return name.strip(), value.strip()


def formulas(
    word: Annotated[
        str, typer.Argument(help="Only those with this in their name or module, such as euler.")
    ] = "",
) -> None:
    """List the functions that a template may call, with their mistakes."""
    import inspect

    from mechbank.problems import library

    for name, formula in library.formulas().items():
        if word.lower() in f"{formula.function.__module__}.{name}".lower():
            print(f"{name}({', '.join(inspect.signature(formula.function).parameters)})")
            lines = [
                (inspect.getdoc(formula.function) or formula.finds).partition("\n\n")[0].replace("\n", " ")
            ]
            lines += [f"mistake: {one}" for one in formula.mistakes] + [
                f"also: {one}" for one in formula.also
            ]
            print("".join(f"    {line}\n" for line in lines))
    print(f"Mathematics: pi, {', '.join(library.MATHEMATICS)}")


def schema() -> None:
    """Print the JSON Schema of a template, for an editor."""
    from mechbank.problems.schema import TemplateSpec

    print(json.dumps(TemplateSpec.model_json_schema(), indent=1))


def register(app: typer.Typer) -> None:
    app.command("list")(list_items)
    for command in (show, formulas, schema):
        app.command()(command)
