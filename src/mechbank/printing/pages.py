"""Page templates: a lecturer's own where there are any, else ours. They run in Jinja2's sandbox."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from traceback import walk_tb
from typing import Any

from jinja2 import BaseLoader, Environment, StrictUndefined, TemplateNotFound, TemplateSyntaxError
from jinja2.sandbox import ImmutableSandboxedEnvironment

from mechbank._support.errors import InputError
from mechbank._support.resources import PACKAGED_TEMPLATES
from mechbank._support.richtext import escape
from mechbank._support.units import quantity_text
from mechbank._support.yamlfiles import read_text
from mechbank.printing.prose import Styled

_FRACTIONS = {0.25: "¼", 0.5: "½", 0.75: "¾"}


def templates_beside(bank_path: Path) -> Path | None:
    """The `templates` folder next to a bank, as `mechbank init` leaves it."""
    folder = bank_path.resolve().parent / "templates"
    return folder if folder.is_dir() else None


def find_file(templates: Path | None, name: str) -> Path | None:
    """Neither `..` nor a link may lead out of the folders."""
    for folder in filter(None, (templates, PACKAGED_TEMPLATES)):
        path = (folder / name).resolve()
        if path.is_relative_to(folder.resolve()) and path.is_file():
            return path
    return None


class _Loader(BaseLoader):
    def __init__(self, templates: Path | None) -> None:
        self.templates = templates

    def get_source(self, environment: Environment, template: str) -> tuple[str, str, Callable[[], bool]]:
        path = find_file(self.templates, template)
        if path is None:
            raise TemplateNotFound(template, f"there is no page template '{template}'")
        return read_text(path), str(path), lambda: True


def environment(templates: Path | None = None) -> Environment:
    pages = ImmutableSandboxedEnvironment(
        loader=_Loader(templates),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    pages.filters.update(marks=marks_text, mark=mark_text, quantity=quantity_text, duration=duration_text)
    pages.filters.update(
        bold=partial(Styled, slant="bold"), italic=partial(Styled, slant="italic"), plain=escape
    )
    return pages


def fill(pages: Environment, page: str, /, **context: Any) -> str:
    with _placing_faults():
        return pages.get_template(page).render(context)


@contextmanager
def _placing_faults() -> Iterator[None]:
    mend = "Correct the page template, or delete it to use mechbank's own"
    try:
        yield
    except InputError:
        raise
    except TemplateSyntaxError as error:
        raise InputError(str(error.message), mend, error.filename or "", f"line {error.lineno}") from None
    except Exception as error:
        places = [(frame.f_code.co_filename, line) for frame, line in walk_tb(error.__traceback__)]
        file, line = next((one for one in reversed(places) if one[0].endswith(".html")), ("", 0))
        if not file:
            raise
        raise InputError(str(error), mend, file, f"line {line}") from error


def mark_text(marks: float) -> str:
    if fraction := _FRACTIONS.get(abs(marks) % 1):
        return f"{'−' * (marks < 0)}{int(abs(marks)) or ''}{fraction}"
    return f"{round(marks, 4) + 0:g}".replace("-", "−")


def marks_text(marks: float) -> str:
    return f"{mark_text(marks)}\u00a0mark{'' if 0 < marks <= 1 else 's'}"


def duration_text(minutes: int) -> str:
    counts = zip(divmod(minutes, 60), ("hour", "minute"), strict=True)
    return " ".join(f"{count} {unit}{'s' * (count != 1)}" for count, unit in counts if count)
