"""The names that stored templates and users' programs rely on.

`python -m tests.formats.names` adds new ones to names.txt, from which no line is ever removed.
"""

import inspect
from pathlib import Path

from typer.main import get_command

from mechbank import judge
from mechbank.cli.app import app
from mechbank.problems import library
from mechbank.problems.illustrate import figure_functions

PROMISED = Path(__file__).with_name("names.txt")


def offered():
    """Each function with its parameters in order, each formula's mistakes, and each command's options."""
    calls = {
        f"call {name}": list(inspect.signature(function).parameters)
        for name, function in {**figure_functions(), "judge": judge}.items()
        if name not in library.MATHEMATICS
    }
    modules = {}
    for name, one in library.formulas().items():
        modules.setdefault(f"module {one.function.__module__}", []).append(name)
    mistakes = {f"mistakes {name}": [*one.mistakes, *one.also] for name, one in library.formulas().items()}
    commands = {
        f"command {name}": [flag for one in command.params for flag in one.opts if flag.startswith("-")]
        for name, command in get_command(app).commands.items()
    }
    return {**calls, **modules, **{name: listed for name, listed in mistakes.items() if listed}, **commands}


def promised():
    lines = (line.partition(":") for line in PROMISED.read_text(encoding="utf-8").splitlines())
    return {name: listed.strip().split(" | ") if listed else [] for name, _, listed in lines}


if __name__ == "__main__":
    names = promised()
    for name, listed in offered().items():
        names[name] = list(dict.fromkeys([*names.get(name, []), *listed]))
    lines = (f"{name}: {' | '.join(listed)}".rstrip() + "\n" for name, listed in sorted(names.items()))
    PROMISED.write_text("".join(lines), encoding="utf-8")
