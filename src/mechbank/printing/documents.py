"""Printing one document of a sitting. Each function here may run in another process."""

from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from mechbank._support.files import write_whole
from mechbank.papers.record import template_of
from mechbank.papers.sitting import Paper, Sitting, Version
from mechbank.printing.pages import marks_text
from mechbank.printing.plates import Plate
from mechbank.printing.press import press_for
from mechbank.printing.views import Key, asked_item, key_of, shown_sections, worked_item


@dataclass(frozen=True, slots=True)
class Job:
    page: str
    sitting: Sitting
    """Cut down to one version, and the papers to print from it."""
    targets: tuple[Path, ...]
    templates: Path | None
    shared: bool
    """Whether a roster shares the version."""


def excerpt(sitting: Sitting, papers: list[Paper]) -> Sitting:
    name = papers[0].version
    items = {item.variant.item for _, item, _ in sitting.versions[name].parts()}
    templates = {item: sitting.templates[item] for item in items}
    return replace(
        sitting, versions={name: sitting.versions[name]}, papers=tuple(papers), templates=templates
    )


def print_job(job: Job) -> str:
    """Returns the characters that no font has."""
    sitting, first = job.sitting, job.sitting.papers[0]
    version = sitting.versions[first.version]
    templates = {item: template_of(sitting, item) for item in sitting.templates}
    context = _context(sitting, version)
    if job.page == "paper.html":
        context.update(sections=shown_sections(version, templates, asked_item), named=bool(first.student))
    else:
        context.update(
            sections=shown_sections(version, templates, worked_item), paper=first, shared=job.shared
        )
    plate = press_for(job.templates).plate(job.page, **context)
    for paper, target in zip(sitting.papers, job.targets, strict=True):
        write_whole(target, plate.copy({"name": paper.name, "student": paper.student, "code": paper.code}))
    return plate.missing


def key_plate(sitting: Sitting, templates: Path | None, shared: bool) -> Plate:
    holders: dict[str, list[Paper]] = {}
    for paper in sitting.papers:
        holders.setdefault(paper.version, []).append(paper)
    versions = (_version_key(sitting.versions[name], papers) for name, papers in holders.items())
    context = _context(sitting, sitting.versions[sitting.papers[0].version])
    return press_for(templates).plate("key.html", versions=versions, shared=shared, **context)


def _version_key(version: Version, papers: list[Paper]) -> dict[str, Any]:
    keys = [key_of(item.variant, part) for _, item, part in version.parts()]
    return {
        "name": papers[0].version,
        "papers": papers,
        "holders": [(paper.code, f"{paper.student}  {paper.name}") for paper in papers],
        "choices": [(key.label, key.text) for key in keys if key.kind == "choice"],
        "others": [(key.label, _in_short(key)) for key in keys if key.kind != "choice"],
    }


def _in_short(key: Key) -> str:
    if key.kind == "written":
        return f"written, {marks_text(key.marks)}"
    band = f" ({key.band[0].lower()}{key.band[1:]})" if key.band else ""
    return " or ".join((key.text, *key.also)) + band


def _context(sitting: Sitting, version: Version) -> dict[str, Any]:
    return {
        "heading": sitting.heading,
        "rules": sitting.rules,
        "sitting": sitting.code,
        "total": version.marks,
        "kinds": {part.kind for _, _, part in version.parts()},
    }
