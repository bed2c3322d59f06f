"""From the rows of answer files to one script for each student's attempt."""

import itertools
import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.marking.matching import Match, Register, folded, loosely
from mechbank.marking.scripts import DOUBT, Attempt, Intake, Owners, Script, Stray
from mechbank.papers.keys import labels
from mechbank.papers.sitting import Paper, Sitting
from mechbank.tables.answers import Submission, read_answers

IGNORE = "ignore"
MOST_ATTEMPTS = 200


@dataclass(frozen=True, slots=True)
class _Row:
    paper: Paper
    file: str
    typed: dict[str, str]


def read_scripts(sitting: Sitting, paths: Sequence[Path], attempt: Attempt | None, owners: Owners) -> Intake:
    answers = read_answers(paths, labels(sitting))
    intake = gather(sitting, answers.submissions, attempt, owners)
    left_out = _left_out(sitting, answers.submissions)
    return replace(intake, notices=[*answers.notices, *left_out, *intake.notices])


def _left_out(sitting: Sitting, submissions: Sequence[Submission]) -> Iterator[str]:
    """A file that was forgotten, or a heading that was not understood, costs everybody those marks."""
    given = {entry.label for submission in submissions for entry in submission.entries}
    parts = (part for version in sitting.versions.values() for _, _, part in version.parts())
    missing = dict.fromkeys(one.label for one in parts if one.kind != "written" and one.label not in given)
    if given and missing:
        yield f"In none of the files, and so blank for everyone ({len(missing)}): {', '.join(missing)}."


def gather(
    sitting: Sitting, submissions: Sequence[Submission], attempt: Attempt | None, owners: Owners
) -> Intake:
    """Without `attempt`, all of a student's rows are merged; with it, rows of one file are attempts."""
    register = Register(sitting)
    intake = Intake([])
    rows: dict[str, list[_Row]] = defaultdict(list)
    held: set[str] = set()
    assumed: set[str] = set()
    for submission in submissions if register.named else _completed(submissions):
        typed = _typed(submission)
        match = register.match(submission.student, submission.paper, submission.email)
        if not match.paper:
            match = _stray(register, submission, typed, match, owners, intake)
            held.update(paper.student for paper in match.candidates)
        if paper := match.paper:
            assumed.add(match.remark)
            paper = paper if paper.name else replace(paper, name=submission.name)
            rows[paper.student].append(_Row(paper, str(submission.file), typed))
    if assumed := assumed - {""}:
        intake.notices.append(f"Ids that a spreadsheet has changed: {'; '.join(sorted(assumed))}.")
    for student, own in rows.items():
        groups = _attempts(own, attempt, intake.notices) if student else _unnamed(own, intake.notices)
        intake.scripts.extend(_script(sitting, group, student in held, intake.notices) for group in groups)
    intake.scripts.extend(
        Script(
            p.student, p.name, p.code, sitting.versions[p.version], {}, p.identities, True, p.student in held
        )
        for p in sitting.papers
        if p.student and p.student not in rows
    )
    order = {paper.student: place for place, paper in enumerate(sitting.papers) if paper.student}
    intake.scripts.sort(key=lambda script: (order.get(script.student, len(order)), script.who))
    return intake


def _typed(submission: Submission) -> dict[str, str]:
    typed = {}
    for entry in submission.entries:
        text = entry.typed.strip()
        if entry.doubt and not text.startswith(DOUBT):
            text = f"{DOUBT} {text}: {entry.doubt}"
        if text:
            typed[entry.label] = text
    return typed


def _completed(submissions: Sequence[Submission]) -> Iterator[Submission]:
    """With no roster, a student's other rows supply their paper, and the zeros that their id has lost."""
    alike: dict[str, list[Submission]] = defaultdict(list)
    for one in submissions:
        alike[loosely(one.student)].append(one)
    for one in submissions:
        others = alike[loosely(one.student)] if one.student else [one]
        papers = {folded(other.paper) for other in others if other.paper}
        spelt_twice = len({(o.file, o.student) for o in others}) > len({o.file for o in others})
        if len(papers) == 1 and not spelt_twice:
            fullest = max((o.student for o in others), key=lambda text: (text.isdigit(), len(text), text))
            yield replace(one, student=fullest, paper=one.paper or papers.pop().upper())
        else:
            yield one


def _stray(
    register: Register, row: Submission, typed: dict[str, str], match: Match, owners: Owners, intake: Intake
) -> Match:
    """Ask the examiner whose a row is, unless they have said."""
    if not typed:
        intake.notices.append(f"{row.file}, {row.place}: {match.remark} It holds no answers.")
        return Match(None)
    key = repr((row.student or row.email or sorted(typed.items()), row.paper))
    if word := owners(key).strip():
        if folded(word) == IGNORE:
            return Match(None)
        decided = register.as_decided(word, row.student, row.paper)
        if decided.paper:
            return decided
        match = replace(match, remark=f"{match.remark} {decided.remark}")
    reason = f"{match.remark} ({Path(row.file).name}, {row.place})"
    intake.strays.append(Stray(key, row.student or row.email, row.name, row.paper, reason))
    return match


def _grouped(rows: Iterable[_Row], by: str) -> list[list[_Row]]:
    groups: dict[str, list[_Row]] = defaultdict(list)
    for row in rows:
        groups[row.file if by == "file" else row.paper.code].append(row)
    return list(groups.values())


def _without_empty(rows: list[_Row]) -> list[_Row]:
    return [row for row in rows if row.typed] or rows[:1]


def _attempts(rows: list[_Row], attempt: Attempt | None, notices: list[str]) -> Iterator[Sequence[_Row]]:
    student = rows[0].paper.student
    for on_paper in _grouped(_without_empty(rows), by="paper"):
        files = _grouped(on_paper, by="file")
        if attempt in ("first", "last"):
            files = [[repeats[0], repeats[-1]] if repeats[1:] else repeats for repeats in files]
        elif attempt is None:
            notices.extend(
                f"Repeated: {student} has {len(repeats)} rows in {Path(repeats[0].file).name}. "
                "They were merged, and answers that differ go to review; --attempt chooses one row."
                for repeats in files
                if repeats[1:]
            )
            yield on_paper
            continue
        if math.prod(map(len, files)) > MOST_ATTEMPTS:
            raise InputError(
                f"{student} has over the limit of {MOST_ATTEMPTS} attempts",
                "Remove some, or give each submission in only one file",
                rows[0].file,
            )
        yield from itertools.product(*files)


def _unnamed(rows: list[_Row], notices: list[str]) -> Iterator[Sequence[_Row]]:
    """Rows with a paper and no student are one script, unless a file has several for that paper."""
    for on_paper in map(_without_empty, _grouped(rows, by="paper")):
        if len(_grouped(on_paper, by="file")) == len(on_paper):
            yield on_paper
            continue
        notices.append(
            f"Paper {on_paper[0].paper.code} has {len(on_paper)} rows with no student. Each was marked alone."
        )
        for number, row in enumerate(sorted(on_paper, key=lambda row: sorted(row.typed.items())), 1):
            yield [replace(row, paper=replace(row.paper, name=row.paper.name or f"Unnamed {number}"))]


def _script(sitting: Sitting, rows: Sequence[_Row], held: bool, notices: list[str]) -> Script:
    paper = max((row.paper for row in rows), key=lambda paper: paper.name)
    version = sitting.versions[paper.version]
    typed: dict[str, tuple[str, ...]] = {}
    for row in rows:
        for label, text in row.typed.items():
            typed[label] = tuple(sorted({text, *typed[label]})) if label in typed else (text,)
    if extra := typed.keys() - {part.label for _, _, part in version.parts()}:
        left = ", ".join(f"{label} ({' | '.join(typed[label])})" for label in sorted(extra))
        notices.append(f"Paper {paper.code} has no such part, so this was not marked: {left}.")
    named = bool(paper.student)
    return Script(
        paper.student, paper.name, paper.code, version, typed, paper.identities, held=held and named
    )
