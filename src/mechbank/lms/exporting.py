"""An export's folder: the record first, as `make` writes it, and then the files to import."""

from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from functools import cached_property, partial
from pathlib import Path
from typing import Literal, TypeVar

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.lms import canvas, moodle
from mechbank.lms.narrowing import narrowed
from mechbank.lms.posing import variants_by_item
from mechbank.papers.assemble import Progress, assemble, no_progress
from mechbank.papers.blueprint import Blueprint
from mechbank.papers.course import Course
from mechbank.papers.folder import KEYS, RECORD, UNFINISHED, holds_sitting, leftovers, move_aside
from mechbank.papers.keys import write_keys
from mechbank.papers.record import read_sitting, write_sitting
from mechbank.papers.sitting import MarkingRules, SetItem, Sitting
from mechbank.problems.bank import Bank
from mechbank.problems.template import Template, parse_template

System = Literal["moodle", "canvas"]
Pool = TypeVar("Pool")
Variants = Sequence[tuple[str, SetItem]]
PoolWriter = Callable[[Template, Variants, MarkingRules, bool], list[Pool]]

USUAL_MEGABYTES = {"moodle": 20, "canvas": 100}
_SUFFIXES = {"moodle": "xml", "canvas": "zip"}
_VARIANTS_WORTH_A_PROCESS = 2500
_FORCE = "Give another --out, or add --force to set the old one aside"


@dataclass(frozen=True)
class Export:
    system: System
    bank: Bank
    course: Course
    blueprint: Blueprint
    variants: int
    seed: str | None = None
    png: bool = False
    megabytes: float | None = None
    jobs: int | None = 1
    progress: Progress = no_progress

    @cached_property
    def sitting(self) -> Sitting:
        """A version for each variant. They have the same items under the same labels, so that they mix."""
        settings = self.blueprint.settings
        sections = tuple(section.model_copy(update={"shuffle": False}) for section in settings.sections)
        fixed = settings.model_copy(update={"draw": "class", "sections": sections})
        count = self.variants * sum(line.count * line.size for _, _, line in self.blueprint.lines())
        sitting = assemble(
            self.bank,
            self.course,
            replace(self.blueprint, settings=fixed),
            seed=self.seed,
            versions=self.variants,
            medium=self.system,
            jobs=job_count(self.jobs, count, _VARIANTS_WORTH_A_PROCESS),
            progress=lambda _, total: self.progress("Drawing variants", total),
        )
        sitting = replace(sitting, rules=replace(sitting.rules, missing_unit_penalty=0.0))
        return narrowed(sitting, self.templates(sitting)) if self.system == "canvas" else sitting

    def templates(self, sitting: Sitting) -> dict[str, Template]:
        return {item: self.bank.template(item) for item in sitting.templates}

    def differences(self, sitting: Sitting) -> list[str]:
        """No seed matches any seed, so that the same command can finish its own job."""
        sources = {item: entry.source for item, entry in self.bank.contents[0].items()}
        edited = [item for item, stored in sitting.templates.items() if sources.get(item) != stored.source]
        same = {
            "medium": sitting.medium == self.system,
            "blueprint": self.blueprint.source == sitting.blueprint_source,
            "course file": self.course.source == sitting.course_source,
            "number of variants": self.variants == sitting.dealt,
            "seed": self.seed in (None, sitting.seed),
            f"text for {', '.join(edited[:8])}": not edited,
        }
        return [what for what, holds in same.items() if not holds]


@dataclass(frozen=True)
class Exported:
    sitting: Sitting
    files: list[Path]
    notices: list[str]


def export_into(folder: Path, export: Export, force: bool = False) -> Exported:
    """The caller holds the folder's lock."""
    notices = []
    if sitting := _already_there(folder, export, force):
        if (files := _files_in(folder)) and not (folder / UNFINISHED).exists():
            again = "To write the same questions again, delete the files first. For new ones, add --force."
            return Exported(sitting, files, [f"{folder} held this export already, and is unchanged. {again}"])
        notices.append("Writing the files from the record that was there, with the same questions.")
    else:
        remains = [*(folder / path for path in leftovers(folder)), *_files_in(folder)]
        if remains and not force:
            problem = f"has {remains[0].name} from another sitting, but no {RECORD.as_posix()}"
            raise InputError(problem, _FORCE, folder)
        sitting = export.sitting
        if remains:
            notices.append(f"The earlier sitting is now in {move_aside(folder)}.")
    write_whole(folder / UNFINISHED, b"")
    if not holds_sitting(folder):
        write_sitting(folder, sitting)
    if not (folder / KEYS).exists():
        write_keys(folder, sitting)
    _remove_files(folder)
    try:
        for number, content in enumerate(_contents(sitting, export), 1):
            name = f"{export.system}{f'-{number}' if number > 1 else ''}.{_SUFFIXES[export.system]}"
            write_whole(folder / name, content)
    except BaseException:
        _remove_files(folder)  # Part of an export would import without complaint.
        raise
    (folder / UNFINISHED).unlink()
    return Exported(sitting, _files_in(folder), notices)


def _already_there(folder: Path, export: Export, force: bool) -> Sitting | None:
    if force or not holds_sitting(folder):
        return None
    sitting = read_sitting(folder)
    if differences := export.differences(sitting):
        raise InputError(f"already holds a sitting, with another {' and '.join(differences)}", _FORCE, folder)
    return sitting


def _files_in(folder: Path) -> list[Path]:
    names = (f"{system}{number}.{end}" for system, end in _SUFFIXES.items() for number in ("", "-[0-9]*"))
    found = (path for name in names for path in folder.glob(name))
    ours = (path for path in found if path.stem in _SUFFIXES or path.stem.partition("-")[2].isdigit())
    return sorted(ours, key=lambda path: (len(path.name), path.name))


def _remove_files(folder: Path) -> None:
    for path in _files_in(folder):
        path.unlink()


def _contents(sitting: Sitting, export: Export) -> Iterator[bytes]:
    limit = int(1e6 * (export.megabytes or USUAL_MEGABYTES[export.system]))
    if export.system == "moodle":
        with closing(_pools(moodle.categories, sitting, export)) as categories:
            yield from moodle.files(sitting, categories, limit)
    else:
        with closing(_pools(canvas.groups, sitting, export)) as groups:
            yield from canvas.files(sitting, groups, limit)


def _pools(write: PoolWriter[Pool], sitting: Sitting, export: Export) -> Generator[Pool, None, None]:
    """An item at a time, so that no more than a file is ever held."""
    items = variants_by_item(sitting)
    entries = [export.bank.entry(variants[0][1].variant.item) for variants in items]
    tasks = zip(((entry.source, str(entry.path), entry.topic) for entry in entries), items, strict=True)
    work = partial(_write_item, write, sitting.rules, export.png)
    worth = _VARIANTS_WORTH_A_PROCESS // (4 if export.png else 1)
    jobs = job_count(export.jobs, len(items) * sitting.dealt, worth)
    with export.progress("Writing questions", len(items)) as advance:
        for task, result in run_all(work, tasks, jobs):
            # An item that failed is written again here, where a true fault raises its own error.
            yield from work(task) if isinstance(result, Failure) else result
            advance()


def _write_item(
    write: PoolWriter[Pool], rules: MarkingRules, png: bool, task: tuple[tuple[str, str, str], Variants]
) -> list[Pool]:
    source, variants = task
    return write(parse_template(*source), variants, rules, png)
