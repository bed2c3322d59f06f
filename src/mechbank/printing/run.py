"""Printing a sitting from its record: whatever files its folder lacks, each whole or not at all."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.papers.assemble import Progress, no_progress
from mechbank.papers.folder import BUNDLES, CLASS_PAPERS, COMPACT_KEYS, SOLUTIONS, STUDENTS, paper_file
from mechbank.papers.sitting import Paper, Sitting
from mechbank.printing.binding import bind
from mechbank.printing.fonts import describe, missing_characters
from mechbank.printing.pages import templates_beside
from mechbank.printing.pango import require_pango

__all__ = ["Printed", "missing_files", "print_sitting", "require_pango", "templates_beside"]

INCOMPLETE_FILE = STUDENTS / "incomplete.pdf"

_LAYOUTS_WORTH_A_PROCESS = 6
_LAYOUTS_WORTH_MORE_MEMORY = 60
_MOST_PROCESSES_UNASKED = 4
"""Each holds about 150 MB. These keep 50 papers under 500 MB, and 1,000 under 1 GB."""


@dataclass
class Printed:
    """Sentences for the user."""

    failures: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)


def _file_of(paper: Paper) -> Path:
    return paper_file(paper.code)


def solutions_file(sitting: Sitting, paper: Paper) -> Path:
    return SOLUTIONS / (f"version-{paper.version}.pdf" if _is_shared(sitting) else f"{paper.code}.pdf")


def missing_files(folder: Path, sitting: Sitting, solutions: Collection[str] = ()) -> list[Path]:
    wanted = [*map(_file_of, sitting.papers), *_solutions(sitting, solutions), COMPACT_KEYS, CLASS_PAPERS]
    return [folder / path for path in wanted if not (folder / path).is_file()]


def print_sitting(
    folder: Path,
    sitting: Sitting,
    *,
    templates: Path | None = None,
    solutions: Collection[str] = (),
    again: Collection[str] = (),
    bundle: int | None = None,
    jobs: int | None = 1,
    progress: Progress = no_progress,
) -> Printed:
    """`solutions` and `again` are paper codes. The caller holds the folder's lock."""
    require_pango()
    run = _Run(folder, sitting, templates, progress)
    lacking = {paper.code for paper in sitting.papers if run.lacks(_file_of(paper))}
    if lacking:
        # These would lack a late student. They go first, so that a killed run leaves none that is stale.
        run.remove(CLASS_PAPERS, COMPACT_KEYS, *run.bundles())
    wanted = lacking.union(again)
    papers = [paper for paper in sitting.papers if paper.code in wanted]
    run.print_documents(papers, _solutions(sitting, solutions), jobs)
    run.print_key()
    run.bind_class(bundle)
    printed = run.outcome()
    printed.warnings += [
        f"No bundled font has {describe(missing)}, in the name or id of student {paper.student}. "
        f"Paper {paper.code} shows a box in its place: write it in by hand."
        for paper in papers
        if (missing := missing_characters(paper.student + paper.name))
    ]
    return printed


def _is_shared(sitting: Sitting) -> bool:
    return bool(sitting.dealt and sitting.papers[0].student)


def _solutions(sitting: Sitting, asked: Collection[str]) -> dict[Path, Paper]:
    """Each version's, or a roster's first paper's, and those asked for."""
    codes = {*asked, *(paper.code for paper in sitting.papers[: sitting.dealt or 1])}
    files: dict[Path, Paper] = {}
    for paper in sitting.papers:
        if paper.code in codes:
            files.setdefault(solutions_file(sitting, paper), paper)
    return files


class _Run:
    def __init__(self, folder: Path, sitting: Sitting, templates: Path | None, progress: Progress) -> None:
        self.folder, self.sitting, self.templates, self.progress = folder, sitting, templates, progress
        self.failed: dict[str, list[Path]] = {}
        self.unprintable: set[str] = set()

    def lacks(self, path: Path) -> bool:
        return not (self.folder / path).is_file()

    def remove(self, *paths: Path) -> None:
        for path in paths:
            (self.folder / path).unlink(missing_ok=True)

    def bundles(self) -> list[Path]:
        return [BUNDLES / path.name for path in (self.folder / BUNDLES).glob("[0-9]*.pdf")]

    def print_documents(self, papers: list[Paper], solutions: dict[Path, Paper], jobs: int | None) -> None:
        by_version: dict[str, list[Paper]] = {}
        for paper in papers:
            by_version.setdefault(paper.version, []).append(paper)
        copies = [{_file_of(paper): paper for paper in these} for these in by_version.values()]
        worked = [{path: paper} for path, paper in solutions.items() if self.lacks(path)]
        if total := len(papers) + len(worked):
            with self.progress("Printing", total) as advance:
                self._print("paper.html", copies, jobs, advance)
                self._print("solutions.html", worked, jobs, advance)

    def _print(
        self, page: str, layouts: list[dict[Path, Paper]], jobs: int | None, advance: Callable[[], None]
    ) -> None:
        from mechbank.printing.documents import Job, excerpt, print_job

        tasks = (
            Job(
                page,
                excerpt(self.sitting, list(files.values())),
                tuple(self.folder / path for path in files),
                self.templates,
                _is_shared(self.sitting),
            )
            for files in layouts
        )
        most = min(2 + len(layouts) // _LAYOUTS_WORTH_MORE_MEMORY, _MOST_PROCESSES_UNASKED)
        processes = job_count(jobs, len(layouts), _LAYOUTS_WORTH_A_PROCESS, most_unasked=most)
        for job, result in run_all(print_job, tasks, processes):
            if isinstance(result, Failure):
                unwritten = [path for path in job.targets if not path.is_file()] or job.targets
                self.failed.setdefault(result.reason, []).extend(unwritten)
            else:
                self.unprintable.update(result)
            for _ in job.targets:
                advance()

    def print_key(self) -> None:
        from mechbank.printing.documents import key_plate

        def write(target: Path) -> None:
            write_whole(target, key_plate(self.sitting, self.templates, _is_shared(self.sitting)).copy({}))

        if self.lacks(COMPACT_KEYS):
            self._attempt(COMPACT_KEYS, write)

    def bind_class(self, bundle: int | None) -> None:
        files = [path for path in map(_file_of, self.sitting.papers) if not self.lacks(path)]
        self.remove(INCOMPLETE_FILE)
        if len(files) < len(self.sitting.papers):
            # A class file that lacks somebody must not pass for the whole one.
            self._bind({INCOMPLETE_FILE: files} if files else {})
            return
        books = {CLASS_PAPERS: files} if self.lacks(CLASS_PAPERS) else {}
        if bundle:
            self.remove(*self.bundles())
            starts = range(0, len(files), bundle)
            digits = max(2, len(str(len(starts))))
            for number, start in enumerate(starts, 1):
                books[BUNDLES / f"{number:0{digits}}.pdf"] = files[start : start + bundle]
        self._bind(books)

    def outcome(self) -> Printed:
        printed = Printed()
        for reason, paths in self.failed.items():
            others = f" and {len(paths) - 1} more" if paths[1:] else ""
            printed.failures.append(f"{paths[0]}{others} could not be printed: {reason}")
        if not self.lacks(INCOMPLETE_FILE):
            printed.warnings.append(
                f"There is no {CLASS_PAPERS.name} until every paper is printed. "
                f"{self.folder / INCOMPLETE_FILE} holds those that were."
            )
        if self.unprintable:
            characters = describe("".join(sorted(self.unprintable)))
            printed.warnings.append(f"No bundled font has {characters}. Look at the pages before you print.")
        return printed

    def _bind(self, books: dict[Path, list[Path]]) -> None:
        if not books:
            return
        heading = self.sitting.heading
        title = f"{heading.course_code} {heading.paper_title}".strip()
        with self.progress("Binding", sum(map(len, books.values()))) as advance:

            def counted(files: Sequence[Path]) -> Iterator[Path]:
                for path in files:
                    yield self.folder / path
                    advance()

            for book, files in books.items():
                self._attempt(book, partial(bind, counted(files), title=title))

    def _attempt(self, path: Path, write: Callable[[Path], None]) -> None:
        try:
            write(self.folder / path)
        except InputError as error:
            self.failed.setdefault(str(error), []).append(self.folder / path)
