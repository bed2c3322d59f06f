"""A blueprint and a class become a sitting; and a sitting takes in late students."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Literal

from mechbank._support.errors import InputError
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.papers.blueprint import Blueprint, parse_blueprint
from mechbank.papers.choosing import clashes, clashing_pairs
from mechbank.papers.codes import fresh_seed, new_code
from mechbank.papers.course import Course, parse_course
from mechbank.papers.folder import RECORD
from mechbank.papers.layout import lay_out, templates_for
from mechbank.papers.record import template_of
from mechbank.papers.setting import Setter
from mechbank.papers.sitting import Heading, MarkingRules, Paper, Sitting, StoredTemplate, Version
from mechbank.problems.bank import Bank
from mechbank.problems.template import parse_template

if TYPE_CHECKING:
    from mechbank.tables.roster import Student

MAX_PAPERS = 5000
_BATCH = 5
_ITEMS_WORTH_A_PROCESS = 1500

Progress = Callable[[str, int], AbstractContextManager[Callable[[], None]]]


def no_progress(description: str, total: int) -> AbstractContextManager[Callable[[], None]]:
    return nullcontext(lambda: None)


def assemble(
    bank: Bank,
    course: Course,
    blueprint: Blueprint,
    *,
    seed: str | None = None,
    students: Sequence["Student"] = (),
    versions: int | None = None,
    medium: Literal["paper", "moodle", "canvas"] = "paper",
    jobs: int | None = 1,
    progress: Progress = no_progress,
) -> Sitting:
    """Each student gets their own version, unless `versions` are dealt round them or issued unnamed."""
    seed = fresh_seed() if seed is None else seed
    templates = templates_for(blueprint, course, bank)
    setter = Setter(lay_out(blueprint, course, templates), seed)
    stored = {item: StoredTemplate(templates[item].topic, templates[item].source) for item in setter.items()}
    dealt = versions_dealt(students, versions)
    _require_room(max(len(students), dealt))
    if students and dealt > len(students):
        raise InputError(
            f"{dealt} versions cannot be dealt to {len(students)} students", "Ask for fewer", "--versions"
        )
    sitting = Sitting(
        # Other questions get other codes even from the same seed, so a script never meets the wrong key.
        code=new_code(seed, "sitting", medium, blueprint.source, *(one.source for one in stored.values())),
        seed=seed,
        heading=_heading(course, blueprint),
        rules=blueprint.settings.marking.over(course.settings.marking.over(MarkingRules())),
        course_source=course.source,
        blueprint_source=blueprint.source,
        templates=stored,
        versions={},
        papers=(),
        medium=medium,
        dealt=dealt,
    )
    people = [_person(student) for student in students] or [Paper("", "")] * dealt
    return _issue(sitting, people, setter, jobs, progress)


def admit(
    sitting: Sitting, students: Sequence["Student"], *, jobs: int | None = 1, progress: Progress = no_progress
) -> Sitting:
    """The sitting with papers for more students, set from its record alone."""
    _require_room(len(sitting.papers) + len(students))
    file = RECORD.as_posix()
    layout = lay_out(
        parse_blueprint(sitting.blueprint_source, f"{file} (blueprint)"),
        parse_course(sitting.course_source, f"{file} (course)"),
        {item: template_of(sitting, item) for item in sitting.templates},
    )
    return _issue(sitting, [_person(one) for one in students], Setter(layout, sitting.seed), jobs, progress)


def versions_dealt(students: Sequence["Student"], versions: int | None) -> int:
    return versions or (0 if students else 1)


def named_clashes(blueprint: Blueprint, bank: Bank) -> list[str]:
    """A warning for each pair that would be kept apart, had the lecturer not named both."""
    named = {item: bank.template(item) for _, _, line in blueprint.lines() for item in line.item}
    return [
        f"{pair} are twins, or one gives the other away. Both are set, since you named them."
        for pair in clashing_pairs(clashes(named), named, named)
    ]


def _require_room(papers: int) -> None:
    if papers > MAX_PAPERS:
        raise InputError(
            f"{papers} papers are over the limit of {MAX_PAPERS} for one sitting", "Split the class"
        )


def _heading(course: Course, blueprint: Blueprint) -> Heading:
    ours, paper = course.settings, blueprint.settings
    return Heading(
        institution=ours.institution,
        department=ours.department,
        course_code=ours.code,
        course_title=ours.title,
        paper_title=paper.title,
        minutes=paper.minutes,
        date=paper.date,
        instructions=ours.instructions + paper.instructions,
    )


def _person(student: "Student") -> Paper:
    """A paper that has yet to get its code and version."""
    return Paper("", "", student.id, student.name, dict(student.identities))


def _issue(
    sitting: Sitting, people: Sequence[Paper], setter: Setter, jobs: int | None, progress: Progress
) -> Sitting:
    papers = list(sitting.papers)
    taken = {sitting.code, *(paper.code for paper in papers)}
    for person in people:
        version = str(len(papers) % sitting.dealt + 1) if sitting.dealt else person.student
        code = new_code(
            sitting.seed, "paper", sitting.code, _who(sitting, version), person.student, taken=taken
        )
        taken.add(code)
        papers.append(replace(person, code=code, version=version))
    wanted = [name for name in dict.fromkeys(one.version for one in papers) if name not in sitting.versions]
    versions = dict(sitting.versions)
    if wanted:
        drawn = _versions(setter, [_who(sitting, name) for name in wanted], jobs)
        with progress("Setting papers", len(wanted)) as advance:
            for name, one in zip(wanted, drawn, strict=True):
                versions[name] = one
                advance()
    return replace(sitting, versions=versions, papers=tuple(papers))


def _who(sitting: Sitting, version: str) -> str:
    """What a version's numbers are drawn from, with the seed and the item."""
    return f"version {version}" if sitting.dealt else version


@dataclass(frozen=True)
class _Sources:
    """All that another process needs to set versions."""

    seed: str
    course: str
    blueprint: tuple[str, str]
    templates: tuple[tuple[str, str, str], ...]


def _versions(setter: Setter, whos: list[str], jobs: int | None) -> Iterator[Version]:
    layout = setter.layout
    items = len(whos) * sum(map(len, layout.questions))
    processes = job_count(jobs, items, _ITEMS_WORTH_A_PROCESS)
    if processes == 1:
        yield from map(setter.version, whos)
        return
    templates = [layout.templates[item] for item in setter.items()]
    sources = _Sources(
        setter.seed,
        layout.course.source,
        (layout.blueprint.source, layout.blueprint.document.file),
        tuple((one.source, one.document.file, one.topic) for one in templates),
    )
    batches = (whos[start : start + _BATCH] for start in range(0, len(whos), _BATCH))
    for batch, result in run_all(partial(_set_batch, sources), batches, processes):
        # A batch that failed is set again here, where a true fault raises its own error.
        yield from map(setter.version, batch) if isinstance(result, Failure) else result


def _set_batch(sources: _Sources, whos: list[str]) -> list[Version]:
    return list(map(_setter(sources).version, whos))


@lru_cache(maxsize=1)
def _setter(sources: _Sources) -> Setter:
    templates = {one.id: one for one in (parse_template(*source) for source in sources.templates)}
    layout = lay_out(parse_blueprint(*sources.blueprint), parse_course(sources.course, ""), templates)
    return Setter(layout, sources.seed)
