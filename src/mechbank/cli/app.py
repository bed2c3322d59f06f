"""The `mechbank` command. Heavy libraries are imported inside the commands, so that `--help` is quick."""

import atexit
import gc
import importlib
import io
import pkgutil
import sys

import typer

from mechbank._support.errors import InputError
from mechbank.cli import commands

app = typer.Typer(
    name="mechbank",
    help="Set, print and mark Strength of Materials papers, with each student's own numbers.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)

for _module in pkgutil.iter_modules(commands.__path__):
    importlib.import_module(f"{commands.__name__}.{_module.name}").register(app)


atexit.register(gc.freeze)  # Otherwise Python searches all that a run made for garbage, as it exits.


@app.callback()
def _commands() -> None:
    """Keeps the commands as a group."""


def main(arguments: list[str] | None = None) -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        app(arguments, prog_name="mechbank")
    except InputError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2)
    except OSError as error:
        failure = InputError(
            error.strerror or str(error), "Mend that and run the command again", error.filename or ""
        )
        print(f"Error: {failure}", file=sys.stderr)
        sys.exit(2)
