"""What `make` was asked for, and how that differs from a sitting that is already in the folder."""

from dataclasses import dataclass
from functools import cached_property

from mechbank.papers.assemble import Progress, assemble, no_progress, versions_dealt
from mechbank.papers.blueprint import Blueprint
from mechbank.papers.course import Course
from mechbank.papers.sitting import Sitting
from mechbank.problems.bank import Bank
from mechbank.tables.roster import Student


@dataclass(frozen=True)
class Request:
    bank: Bank
    course: Course
    blueprint: Blueprint
    students: tuple[Student, ...]
    versions: int | None
    seed: str | None
    jobs: int | None = 1
    progress: Progress = no_progress

    @cached_property
    def sitting(self) -> Sitting:
        """A new one, set when it is first wanted."""
        return assemble(
            self.bank,
            self.course,
            self.blueprint,
            seed=self.seed,
            students=self.students,
            versions=self.versions,
            jobs=self.jobs,
            progress=self.progress,
        )

    def differences(self, sitting: Sitting) -> list[str]:
        """No seed matches any seed, so that the same command can finish its own job."""
        issued = [Student(one.student, one.name, one.identities) for one in sitting.papers if one.student]
        same = {
            "medium": sitting.medium == "paper",
            "blueprint": self.blueprint.source == sitting.blueprint_source,
            "course file": self.course.source == sitting.course_source,
            "roster": list(self.students) == issued,
            "number of versions": versions_dealt(self.students, self.versions) == sitting.dealt,
            "seed": self.seed in (None, sitting.seed),
        }
        return [what for what, holds in same.items() if not holds]

    def edited_items(self, sitting: Sitting) -> list[str]:
        """The sitting's items that the bank no longer has as they were issued."""
        sources = {item: entry.source for item, entry in self.bank.contents[0].items()}
        return [item for item, stored in sitting.templates.items() if sources.get(item) != stored.source]
