"""Options and output that several commands share."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

import typer

BankOption = Annotated[
    Path | None,
    typer.Option("--bank", metavar="DIR", help="The bank to use. Default: ./bank, else the packaged one."),
]
JobsOption = Annotated[
    int | None,
    typer.Option("--jobs", min=1, metavar="N", help="Processes to use. Default: one a core, up to a limit."),
]


def warn(message: str) -> None:
    print(message, file=sys.stderr)


@contextmanager
def progress(description: str, total: int | None) -> Iterator[Callable[[], None]]:
    """A bar on standard error; call what it yields once for each piece of work done."""
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    console = Console(stderr=True)
    columns = (*Progress.get_default_columns(), MofNCompleteColumn())
    # No refresh thread: a process with threads cannot safely fork its workers.
    with Progress(*columns, console=console, auto_refresh=False, redirect_stdout=False) as bar:
        task = bar.add_task(description, total=total)
        stride = max(1, (total or 0) // 200)

        def advance() -> None:
            bar.advance(task)
            if bar.tasks[0].completed % stride == 0:
                bar.refresh()

        yield advance
