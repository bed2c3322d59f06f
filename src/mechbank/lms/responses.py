"""From Moodle's downloads to scripts: whose each attempt is, their order, and the marks for written parts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank._support.numerals import plain_number
from mechbank.lms.comparing import Sat, write_comparison
from mechbank.lms.downloads import HOW_TO_DOWNLOAD, AttemptRow, Download, Share, read_download, sortable_time
from mechbank.lms.placing import NO_RESPONSE, Placed, Placer
from mechbank.marking.gathering import IGNORE, read_scripts
from mechbank.marking.matching import folded, loosely
from mechbank.marking.scripts import DOUBT, Attempt, Intake, MarkedScript, Owners, Script, Stray
from mechbank.papers.keys import labels
from mechbank.papers.sitting import Sitting
from mechbank.tables.answers import read_answers
from mechbank.tables.timestamps import time_order

_SMALLEST_STEP = 0.25


@dataclass
class _Student:
    id: str
    first_row: AttemptRow
    attempts: list[tuple[AttemptRow, Placed]]


def read_canvas_answers(
    sitting: Sitting, paths: Sequence[Path], attempt: Attempt | None, owners: Owners
) -> Intake:
    try:
        return read_scripts(sitting, paths, attempt, owners)
    except InputError as error:
        mend = f"{error.mend}. Canvas marks its own quizzes, and its reports cannot be read".lstrip(". ")
        raise InputError(error.problem, mend, error.file, error.place) from None


def read_responses(
    sitting: Sitting, paths: Sequence[Path], attempt: Attempt | None, owners: Owners
) -> Intake:
    downloads = [read_download(path) for path in paths]
    responses = [one for one in downloads if one.kind == "responses"]
    if not responses:
        problem = "is not Moodle's Responses download, which this sitting is marked from"
        raise InputError(problem, HOW_TO_DOWNLOAD, paths[0])
    intake = Intake([], [notice for one in downloads for notice in one.notices])
    students = _students(sitting, responses, owners, intake)
    for student in students:
        _put_in_order(student, attempt, intake.notices)
    _WrittenMarks(sitting, students, attempt, intake.notices).take(downloads)
    sat = {}
    for student in students:
        identities = {kind: name for kind, name in student.first_row.names.items() if kind != "id"}
        plan = sitting.versions[sitting.papers[0].version]
        absent = Script(student.id, student.first_row.name, sitting.code, plan, {}, identities, absent=True)
        intake.scripts.extend([] if student.attempts else [absent])
        for row, placed in student.attempts:
            script = replace(absent, version=placed.version, typed=placed.typed, absent=False)
            sat[id(script)] = Sat(row, placed)
            intake.scripts.append(script)
    intake.notices.extend(_mismatches([one.placed for one in sat.values()]))
    return replace(intake, finish=partial(_finish, sitting, sat))


def _finish(
    sitting: Sitting, sat: dict[int, Sat], results: Path, marked: Sequence[MarkedScript]
) -> list[str]:
    # With --all-marked, an optional question with no mark entered counts as not attempted.
    passed_over = [
        f"{one.script.student} {part.part.label}"
        for one in marked
        for part in one.parts
        if part.part.kind == "written" and part.outcome.verdict == "blank" and not part.typed
        if not one.script.absent
    ]
    warning = f"Answered in Moodle, but never marked, and so not counted: {', '.join(passed_over)}."
    return [*write_comparison(sitting, sat, results, marked), *([warning] if passed_over else [])]


def _students(
    sitting: Sitting, downloads: Sequence[Download], owners: Owners, intake: Intake
) -> list[_Student]:
    students: dict[str, _Student] = {}
    unfinished, repeats = [], 0
    earlier: set[object] = set()
    for download in downloads:
        placer = _placer(sitting, download)
        contents = [(*row.names.values(), row.started, row.answers) for row in download.rows]
        for row, content in zip(download.rows, contents, strict=True):
            who = next(iter(row.names.values()), "")
            if row.state == "unfinished":
                unfinished.append(f"{who or row.name} ({row.state_as_written}; {row.place})")
            elif content in earlier:
                repeats += 1
            elif who := who or _owner(row, owners, intake):
                student = students.setdefault(folded(who), _Student(who, row, []))
                _require_one_person(student, row)
                student.attempts += [(row, placer.place(row.answers))] if _was_sat(row) else []
        earlier.update(contents)
    if unfinished:
        intake.notices.append(
            f"Not marked, since they were not submitted ({len(unfinished)}): {', '.join(unfinished)}. "
            "To mark one as it stands, change its state to Finished in the file."
        )
    if repeats:
        intake.notices.append(f"Rows that are in more than one file, and were counted once: {repeats}.")
    return list(students.values())


def _was_sat(row: AttemptRow) -> bool:
    return row.state == "finished" or any(one.response not in ("", NO_RESPONSE) for one in row.answers)


def _placer(sitting: Sitting, download: Download) -> Placer:
    placer = Placer(sitting, [row.answers for row in download.rows])
    if not placer.recognises_any and any(map(_was_sat, download.rows)):
        raise InputError(
            f"none of its questions has a variant code of this export ({sitting.code})",
            "Give the folder whose code ends the name of the questions' parent category in Moodle",
            download.path,
        )
    return placer


def _require_one_person(student: _Student, row: AttemptRow) -> None:
    """Moodle lets two accounts have one ID number, and one's attempt must not replace the other's."""
    known = student.first_row.names
    for kind, name in row.names.items():
        if folded(known.get(kind, name)) != folded(name):
            problem = f"{student.id} is both {known[kind]} ({student.first_row.place}) and {name}"
            raise InputError(problem, "Correct the one that is wrong", row.place)


def _owner(row: AttemptRow, owners: Owners, intake: Intake) -> str:
    if not _was_sat(row):
        return ""
    key = repr((row.name, row.started, row.answers))
    if word := owners(key).strip():
        return "" if folded(word) == IGNORE else word
    intake.strays.append(Stray(key, "", row.name, "", f"The row has no id or email address ({row.place})."))
    return ""


def _put_in_order(student: _Student, attempt: Attempt | None, notices: list[str]) -> None:
    if not student.attempts[1:]:
        return
    times = [sortable_time(row.started) for row, _ in student.attempts]
    order = time_order(times)
    student.attempts = [student.attempts[at] for at in order or range(len(times))]
    if attempt in ("first", "last") and (order is None or len(set(times)) < len(times)):
        notices.append(
            f"The times do not settle the order of {student.id}'s attempts, so the order of the rows does."
        )


def _mismatches(attempts: Sequence[Placed]) -> Iterator[str]:
    def listed(counts: Counter[str]) -> str:
        return ", ".join(one if n == len(attempts) else f"{one} (for {n})" for one, n in counts.items())

    if missing := Counter(label for one in attempts for label in one.missing):
        yield f"The quiz did not ask {listed(missing)}, so totals are out of the rest."
    if foreign := Counter(f"Question {number}" for one in attempts for number in one.foreign):
        yield f"Not from this export, and so not marked or counted: {listed(foreign)}."


class _WrittenMarks:
    """From Moodle's Grades download, or from a table with `student` and a column for each written part."""

    def __init__(
        self, sitting: Sitting, students: Sequence[_Student], attempt: Attempt | None, notices: list[str]
    ) -> None:
        self.sitting, self.attempt, self.notices = sitting, attempt, notices
        self.by_name: dict[str, dict[str, _Student]] = defaultdict(dict)
        for student in students:
            for name in (student.id, *student.first_row.names.values()):
                self.by_name[loosely(name)][student.id] = student

    def take(self, downloads: Sequence[Download]) -> None:
        for row in (row for one in downloads if one.kind == "grades" for row in one.rows):
            if row.state == "finished":
                self._from_moodle(row)
        if tables := [one.path for one in downloads if one.kind == "other"]:
            self._from_tables(tables)

    def _attempts_of(self, name: str, place: str) -> list[tuple[AttemptRow, Placed]]:
        found = list(self.by_name.get(loosely(name), {}).values())
        if not found[1:] and found and found[0].attempts:
            return found[0].attempts
        exact = [one for one in found if one.id == name and len(name) >= max(len(o.id) for o in found)]
        if exact and exact[0].attempts:
            return exact[0].attempts
        self.notices.append(f"{place}: '{name}' is not one student who made an attempt, so it was not used.")
        return []

    def _from_moodle(self, row: AttemptRow) -> None:
        attempts = self._attempts_of(next(iter(row.names.values()), ""), row.place)
        same = [
            placed for own, placed in attempts if sortable_time(own.started) == sortable_time(row.started)
        ]
        if attempts and not same:
            self.notices.append(f"{row.place}: no attempt in the Responses began then, so it was not used.")
        for placed in same:
            for number, posed in placed.essays.items():
                if number in row.marks:
                    _enter(placed, posed.label, _unscaled(row.marks[number], posed.marks), bool(same[1:]))

    def _from_tables(self, paths: Sequence[Path]) -> None:
        answers = read_answers(paths, labels(self.sitting))
        self.notices += answers.notices
        plan = self.sitting.versions[self.sitting.papers[0].version]
        written = {part.label for _, _, part in plan.parts() if part.kind == "written"}
        unused: set[str] = set()
        for row in answers.submissions:
            entries = [entry for entry in row.entries if entry.typed]
            unused.update(entry.label for entry in entries if entry.label not in written)
            attempts = self._attempts_of(row.student, f"{row.file}, {row.place}") if entries else []
            counting = {"first": attempts[:1], "last": attempts[-1:]}.get(self.attempt or "", attempts)
            for entry in (entry for entry in entries if entry.label in written):
                text = f"{DOUBT} {entry.typed}: {entry.doubt}" if entry.doubt else entry.typed
                asked = [placed for _, placed in counting if entry.label not in placed.missing]
                wrote = [one for one in asked if one.typed.get(entry.label) != (NO_RESPONSE,)] or asked
                for placed in wrote:
                    _enter(placed, entry.label, text, bool(wrote[1:]))
        if unused:
            self.notices.append(
                f"Only written parts are taken from other files, so not {', '.join(sorted(unused))}. "
                "To change another mark, add a row to review.csv."
            )


def _unscaled(share: Share, marks: float) -> str:
    """The mark that the examiner gave. Both it and its maximum were rounded, so a near quarter is that."""
    mark, uncertain = share.of(marks)
    stepped = round(mark / _SMALLEST_STEP) * _SMALLEST_STEP
    if share.out_of != marks and abs(stepped - mark) <= 2 * uncertain:
        return plain_number(stepped)
    return plain_number(round(mark, 2))


def _enter(placed: Placed, label: str, mark: str, ambiguous: bool) -> None:
    text = f"{DOUBT} The mark {mark} could be for another of this student's attempts." if ambiguous else mark
    before = (one for one in placed.typed.get(label, ()) if one != NO_RESPONSE)
    placed.typed[label] = tuple(dict.fromkeys((*before, text)))
