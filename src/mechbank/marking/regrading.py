"""Moving keys after a template is corrected, and listing what that changes."""

import math
import shutil
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank._support.errors import InputError, suggest
from mechbank.marking.adjustments import ADJUSTMENTS, write_adjustments
from mechbank.marking.publishing import keep_results
from mechbank.marking.scripts import Adjustment
from mechbank.marking.snapshot import Scored
from mechbank.papers.folder import COMPACT_KEYS, KEYS, RECORD, SOLUTIONS
from mechbank.papers.keys import write_keys
from mechbank.papers.record import write_sitting
from mechbank.papers.sitting import Question, SetItem, Sitting, StoredTemplate, Version
from mechbank.problems.bank import Bank
from mechbank.problems.generate import solve_again
from mechbank.problems.variant import Variant

CHANGES_HEADER = ("student", "paper", "question", "before", "after")
_PRINTED_KEYS = (COMPACT_KEYS, SOLUTIONS)

Change = tuple[str, str, str, str, str]


@dataclass(frozen=True)
class Correction:
    """One item, solved again for every version that has it."""

    item: str
    template: StoredTemplate
    variants: dict[str, Variant]
    """By version."""
    moved: int
    """On how many versions the key is not what it was."""

    @property
    def unanswerable(self) -> int:
        return sum(bool(one.options) and not one.key_letter for one in self.variants.values())


def corrections(sitting: Sitting, bank: Bank, items: Sequence[str]) -> tuple[list[Correction], list[str]]:
    """For the named items, or else all that have been edited; and a warning for each of those left alone."""
    for item in items:
        if item not in sitting.templates:
            mend = f"{suggest(item, sitting.templates)}examiner/keys.csv lists its items"
            raise InputError(f"this sitting has no item '{item}'", mend)
    if items:
        return [_correction(sitting, bank, item) for item in dict.fromkeys(items)], []
    entries, unreadable = bank.contents
    found, warnings = [], [str(error) for error in unreadable]
    for item, stored in sitting.templates.items():
        if item not in entries:
            warnings.append(f"{item} is not in {bank.path}, so its keys stay as they are.")
        elif entries[item].source != stored.source:
            try:
                found.append(_correction(sitting, bank, item))
            except InputError as error:
                warnings.append(f"{item} has been edited, but its keys stay as they are. {error}")
    return found, warnings


def _correction(sitting: Sitting, bank: Bank, item: str) -> Correction:
    template = bank.template(item)
    issued = {
        name: set_item.variant
        for name, version in sitting.versions.items()
        for _, set_item, _ in version.parts()
        if set_item.variant.item == item
    }
    variants = {name: solve_again(template, variant) for name, variant in issued.items()}
    moved = sum(_key_moved(issued[name], variant) for name, variant in variants.items())
    return Correction(item, StoredTemplate(template.topic, template.source), variants, moved)


def _key_moved(old: Variant, new: Variant) -> bool:
    if old.options:
        return old.key_letter != new.key_letter
    return not all(math.isclose(a.value, b.value) for a, b in zip(old.asked, new.asked, strict=True))


def corrected(sitting: Sitting, made: Sequence[Correction]) -> Sitting:
    by_item = {one.item: one for one in made}

    def item_of(name: str, item: SetItem) -> SetItem:
        correction = by_item.get(item.variant.item)
        return replace(item, variant=correction.variants[name]) if correction else item

    def question_of(name: str, question: Question) -> Question:
        return replace(question, items=tuple(item_of(name, item) for item in question.items))

    def version_of(name: str, version: Version) -> Version:
        return Version(
            tuple(
                replace(section, questions=tuple(question_of(name, one) for one in section.questions))
                for section in version.sections
            )
        )

    if not made:
        return sitting
    templates = {**sitting.templates, **{one.item: one.template for one in made}}
    versions = {name: version_of(name, version) for name, version in sitting.versions.items()}
    return replace(sitting, templates=templates, versions=versions)


def changes(before: Mapping[str, Scored], after: Mapping[str, Scored]) -> Iterator[Change]:
    """Each part whose mark differs, and then that student's total."""
    for who in {**after, **before}:
        old, new = (side.get(who) for side in (before, after))
        paper = (new or before[who]).paper
        parts = [
            (who, paper, label, _shown(old.parts.get(label)), _shown(marks))
            for label, marks in (new.parts.items() if old and new else ())
            if old and marks != old.parts.get(label)
        ]
        totals = [f"{_shown(one.total)}/{_shown(one.out_of)}" if one else "not marked" for one in (old, new)]
        if parts or totals[0] != totals[1]:
            yield from (*parts, (who, paper, "total", totals[0], totals[1]))


def _shown(marks: float | None) -> str:
    return "undecided" if marks is None else f"{round(marks, 4):g}"


def amend(folder: Path, sitting: Sitting | None, adjustments: Mapping[str, Adjustment]) -> Path:
    """Store the adjustments and any corrected record. Returns the folder that keeps what was there before."""
    earlier = keep_results(folder)
    for path in (ADJUSTMENTS, *((RECORD, KEYS) if sitting else ())):
        if (folder / path).exists():
            shutil.copy(folder / path, earlier)
    if sitting:
        # These go first, so that a run which is cut short never leaves old keys beside the new record.
        for path in _PRINTED_KEYS:
            if (folder / path).exists():
                (folder / path).rename(earlier / path.name)
        write_keys(folder, sitting)
        write_sitting(folder, sitting)
    write_adjustments(folder, adjustments)
    return earlier
