"""The class report: everything that `report.html` shows."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from statistics import fmean, median, pstdev

import numpy as np
from jinja2 import Environment
from markupsafe import Markup

from mechbank._support import richtext
from mechbank._support.yamlfiles import parse_yaml
from mechbank.marking.evenness import Comparison, harder_variants
from mechbank.marking.grading import Graded
from mechbank.marking.likeness import Likeness, likenesses
from mechbank.marking.observations import by_item
from mechbank.marking.questions import FEWEST_TO_JUDGE, QuestionFigures, figures_of
from mechbank.marking.scripts import MarkedScript
from mechbank.printing.pages import environment, fill

REPORT = "report.html"
_MOST_BARS = 20
_MISTAKES_SHOWN = 15


@dataclass(frozen=True)
class Spread:
    students: int
    out_of: float
    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float
    step: int
    bars: list[int]
    """How many totals lie in each `step` of marks. Full marks go in the last."""


@dataclass(frozen=True)
class Reliability:
    alpha: float
    feldt: float
    """Alpha takes every question to weigh the same, and is too low where essays stand beside single marks."""
    error: float
    """The standard error of a total, in marks."""


@dataclass(frozen=True)
class Mistake:
    name: str
    students: int
    items: list[str]


@dataclass(frozen=True)
class Report:
    statuses: dict[str, int]
    spread: Spread | None
    reliability: Reliability | None
    questions: list[QuestionFigures]
    mistakes: list[Mistake]
    harder: list[Comparison]
    comparisons: int
    likenesses: list[Likeness]


def report_on(graded: Graded) -> Report:
    sat = [one for one in graded.marked if one.sat]
    items = by_item(sat)
    harder, comparisons = harder_variants(graded.sitting, sat, items)
    return Report(
        statuses=dict(Counter(one.status for one in graded.marked)),
        spread=_spread(sat) if sat else None,
        reliability=reliability(sat),
        questions=[one for item, observations in items.items() for one in figures_of(item, observations)],
        mistakes=_mistakes(sat),
        harder=harder,
        comparisons=comparisons,
        likenesses=likenesses(graded.sitting, graded.marked),
    )


def write_report(results: Path, graded: Graded, notices: Sequence[str], templates: Path | None) -> Report:
    report, sitting = report_on(graded), graded.sitting
    titles = {item: parse_yaml(one.source, item).data["title"] for item, one in sitting.templates.items()}
    text = fill(
        _pages(templates),
        REPORT,
        report=report,
        heading=sitting.heading,
        titles=titles,
        adjustments=dict(graded.adjustments),
        notices=notices,
    )
    (results / REPORT).write_bytes(text.encode(errors="replace"))
    return report


@cache
def _pages(templates: Path | None) -> Environment:
    pages = environment(templates)
    pages.filters["rich"] = lambda text: Markup(richtext.to_html(text))
    return pages


def _spread(sat: Sequence[MarkedScript]) -> Spread:
    totals, out_of = [one.total for one in sat], max(one.out_of for one in sat)
    step = next(
        (s for s in (1, 2, 5, 10, 20, 50) if out_of / s <= _MOST_BARS), math.ceil(out_of / _MOST_BARS)
    )
    bars = [0] * max(1, math.ceil(out_of / step))
    for total in totals:
        bars[min(int(total // step), len(bars) - 1)] += 1
    middle = fmean(totals), median(totals), pstdev(totals)
    return Spread(len(sat), out_of, *middle, min(totals), max(totals), step, bars)


def reliability(sat: Sequence[MarkedScript]) -> Reliability | None:
    """What students did not all answer is pooled: by section, and by unit if compulsory."""
    if len(sat) < FEWEST_TO_JUDGE:
        return None
    common = set.intersection(
        *({part.item.variant.item for part in one.parts if part.question.compulsory} for one in sat)
    )
    columns: dict[tuple[str, ...], list[float]] = defaultdict(lambda: [0.0] * len(sat))
    for row, one in enumerate(sat):
        for part in one.parts:
            if part.counted and not part.adjusted:
                item, question = part.item.variant.item, part.question
                pool = question.label[0], part.item.course_unit if question.compulsory else ""
                columns[(item,) if item in common else pool][row] += part.outcome.marks or 0.0
    marks, count = np.array(list(columns.values())), len(columns)
    if count < 2 or (whole := marks.sum(axis=0).var()) < 1e-12:
        return None
    shared = float(1 - marks.var(axis=1).sum() / whole)
    totals = marks.sum(axis=0)
    weights = marks @ (totals - totals.mean()) / (len(sat) * whole)
    if (evenness := float(1 - weights @ weights)) < 1e-9:
        return None
    feldt = min(1.0, max(0.0, shared / evenness))
    return Reliability(shared * count / (count - 1), feldt, math.sqrt(whole * (1 - feldt)))


def _mistakes(sat: Sequence[MarkedScript]) -> list[Mistake]:
    students: dict[str, set[int]] = defaultdict(set)
    items: dict[str, Counter[str]] = defaultdict(Counter)
    for number, one in enumerate(sat):
        for part in one.parts:
            for name in part.outcome.mistakes:
                students[name].add(number)
                items[name][part.item.variant.item] += 1
    commonest = sorted(students, key=lambda name: (-len(students[name]), name))[:_MISTAKES_SHOWN]
    return [
        Mistake(name, len(students[name]), [item for item, _ in items[name].most_common()])
        for name in commonest
    ]
