"""What `check` found for one template."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from mechbank._support.errors import InputError
from mechbank.checking.guessing import Guessing
from mechbank.problems.template import Template


@dataclass
class Report:
    item: str
    example_error: float | None = None
    """The worst relative gap from the example's values, if it has any."""
    dimensions_agree: bool = True
    variants: int = 0
    pass_rate: float = 1.0
    distinct: int = 1
    distinct_is_exact: bool = True
    guessing: Guessing = field(default_factory=Guessing)
    faults: dict[str, str] = field(default_factory=dict)
    """The first message of each kind."""
    warnings: dict[str, str] = field(default_factory=dict)


@dataclass
class Findings:
    """Writes into a report, with each message placed in the template's file."""

    template: Template
    report: Report

    def fault(self, kind: str, location: Sequence[str | int], problem: str, mend: str) -> None:
        self.report.faults.setdefault(kind, str(self.template.document.error(location, problem, mend)))

    def warn(self, kind: str, location: Sequence[str | int], problem: str, mend: str) -> None:
        self.report.warnings.setdefault(kind, str(self.template.document.error(location, problem, mend)))

    @contextmanager
    def catching(self, kind: str) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.report.faults.setdefault(kind, str(error.at(self.template.document.file)))
