"""Our marks beside Moodle's. Its download has only each attempt's grade, so a part's is found by its rule."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from mechbank.lms.bands import right_bands
from mechbank.lms.downloads import AttemptRow
from mechbank.lms.moodle import penalty_percentage
from mechbank.lms.placing import Placed
from mechbank.lms.posing import Posed, all_posed
from mechbank.marking.publishing import EARLIER
from mechbank.marking.results import RESULTS, mark_cell
from mechbank.marking.scripts import DOUBT, MarkedPart, MarkedScript
from mechbank.papers.folder import RECORD
from mechbank.papers.record import read_record
from mechbank.papers.sitting import MarkingRules, Sitting
from mechbank.tables.writing import Cell, write_csv

DIFFERENCES = "moodle-differences.csv"
VARIANTS = "moodle-variants.csv"
_POWER = re.compile(r"(?:E|[x*×]10(?:\^|\*\*))(?=[+-]?\d)")
_LEADING_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?", re.ASCII)
_TOTAL = "total"


@dataclass(frozen=True, slots=True)
class Sat:
    row: AttemptRow
    placed: Placed


def as_moodle_reads(typed: str) -> float | None:
    """In English: it drops spaces and commas, and takes no notice of what follows the number."""
    found = _LEADING_NUMBER.match(_POWER.sub("e", typed.replace(" ", "")).replace(",", ""))
    return float(found[0]) if found else None


def write_comparison(
    sitting: Sitting, sat: Mapping[int, Sat], results: Path, marked: Sequence[MarkedScript]
) -> list[str]:
    """`sat` is by the `id` of each script."""
    exported = {posed.code: posed for posed in all_posed(_as_exported(results.parent))}
    differences: list[Sequence[Cell]] = []
    variants: list[Sequence[Cell]] = []
    for one in marked:
        if attempt := sat.get(id(one.script)):
            who = one.script.student, one.script.name, attempt.row.started
            asked = [exported[posed.code] for posed in attempt.placed.posed.values()]
            variants += [(*who, number, posed.code) for number, posed in attempt.placed.posed.items()]
            parts = list(_parts(one, asked, sitting.rules))
            differences += [(*who, *row) for row in (*parts, *_total(one, attempt.row, bool(parts)))]
    about = ("student", "name", "started")
    header = (*about, "question", "variant", "typed", "moodle", "ours", "reason")
    write_csv(results / DIFFERENCES, [header, *differences])
    write_csv(results / VARIANTS, [(*about, "number", "variant"), *variants])
    if not differences:
        return ["No settled mark differs from Moodle's."]
    totals = sum(row[len(about)] == _TOTAL for row in differences)
    counts = f"{len(differences) - totals} for parts, and {totals} for totals"
    return [f"Marks that differ from Moodle's: {counts}. They are in {RESULTS / DIFFERENCES}."]


def _as_exported(folder: Path) -> Sitting:
    """Moodle still has the keys that it was given, whatever a regrade has since moved."""
    kept = [path for path in (folder / EARLIER).glob(f"*/{RECORD.name}") if path.parent.name.isdigit()]
    return read_record(min(kept, key=lambda path: int(path.parent.name), default=folder / RECORD))


def _parts(marked: MarkedScript, asked: Sequence[Posed], rules: MarkingRules) -> Iterator[Sequence[Cell]]:
    by_label = {part.label: posed for posed in asked for part in posed.parts if part.kind != "written"}
    for one in marked.parts:
        posed, ours = by_label.get(one.part.label), one.outcome.marks
        if posed and ours is not None and not one.typed.startswith(DOUBT):
            theirs = _moodle_mark(one, posed, rules)
            if abs(theirs - ours) > 1e-3 * one.part.marks:
                reason = (
                    " ".join(filter(None, (one.outcome.reason, _misreading(one)))) or "The key has moved."
                )
                yield one.part.label, posed.code, one.typed, mark_cell(theirs), mark_cell(ours), reason


def _moodle_mark(marked: MarkedPart, posed: Posed, rules: MarkingRules) -> float:
    part, variant = marked.part, posed.item.variant
    if not marked.typed:
        return 0.0
    if part.kind == "choice":
        return part.marks * (1 if marked.typed in variant.key_letter else -penalty_percentage(rules) / 100)
    value, bands = as_moodle_reads(marked.typed), right_bands(variant.answer(part.answer), rules.tolerance)
    return part.marks if value is not None and any(band.holds(value) for band in bands) else 0.0


def _misreading(marked: MarkedPart) -> str:
    if marked.part.kind != "number" or not marked.typed:
        return ""
    value = as_moodle_reads(marked.typed)
    if value is None:
        return "Moodle cannot read it."
    same = any(abs(abs(value) - abs(ours)) <= 1e-9 * abs(ours) for ours in marked.outcome.values)
    return "" if same else f"Moodle reads it as {value:g}."


def _total(marked: MarkedScript, row: AttemptRow, parts_differ: bool) -> Iterator[Sequence[Cell]]:
    if row.grade is None:
        return
    theirs, uncertain = row.grade.of(marked.out_of)
    if abs(theirs - marked.total) > uncertain + marked.pending + 1e-9:
        reason = f"Moodle's grade is {row.grade.mark:g} out of {row.grade.out_of:g}, scaled here to ours."
        if not parts_differ:
            reason += " No part differs: it weighs or counts the questions otherwise, or a mark was changed."
        yield _TOTAL, "", "", mark_cell(round(theirs, 2)), mark_cell(marked.total), reason
