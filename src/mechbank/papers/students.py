"""Finding, in a sitting, the students and papers that a lecturer names."""

import unicodedata
from collections import defaultdict
from collections.abc import Sequence

from mechbank._support.errors import InputError, suggest
from mechbank.papers.sitting import Paper, Sitting
from mechbank.tables.roster import MAX_NAME_CHARACTERS, Student


def _folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


class PaperIndex:
    def __init__(self, sitting: Sitting) -> None:
        self._by_code = {paper.code: paper for paper in sitting.papers}
        self._by_id = {_folded(paper.student): paper for paper in sitting.papers if paper.student}
        self._by_bare_id: defaultdict[str, list[Paper]] = defaultdict(list)
        for key, paper in self._by_id.items():
            self._by_bare_id[key.lstrip("0")].append(paper)

    def named(self, code_or_id: str) -> Paper:
        key = _folded(code_or_id)
        alike = self._by_bare_id[key.lstrip("0")] if key else []
        paper = (
            self._by_code.get(key.upper()) or self._by_id.get(key) or (alike[0] if len(alike) == 1 else None)
        )
        if paper is None:
            known = [*self._by_code, *(one.student for one in self._by_id.values())]
            raise InputError(
                f"'{code_or_id}' is neither a student's id nor a paper's code in this sitting",
                suggest(code_or_id, known) + "They are listed in examiner/keys.csv",
            )
        return paper

    def of(self, student: Student) -> Paper | None:
        """The paper that this student has already, even if a spreadsheet has since cut their id's zeros."""
        key, name = _folded(student.id), _folded(student.name)
        if paper := self._by_id.get(key):
            return paper
        alike = self._by_bare_id[key.lstrip("0")]
        return next((paper for paper in alike if not name or _folded(paper.name) in ("", name)), None)

    def renamed(self, students: Sequence[Student]) -> list[str]:
        """A sentence for each id that was issued under another name."""
        return [
            f"the id {paper.student} already has paper {paper.code}, as '{paper.name}', not '{student.name}'"
            for student in students
            if student.name and (paper := self.of(student)) and _folded(paper.name) != _folded(student.name)
        ]


def typed_student(student_id: str, name: str) -> Student:
    student = Student(student_id.strip(), " ".join(name.split()))
    text = student.id + student.name
    if not student.id or any(unicodedata.category(character) in ("Cc", "Cs") for character in text):
        raise InputError(
            "the id is empty, or the id or name holds something other than text", "Retype it", "--id"
        )
    if max(len(student.id), len(student.name)) > MAX_NAME_CHARACTERS:
        raise InputError(
            f"the id or name has more than {MAX_NAME_CHARACTERS} characters", "Shorten it", "--id"
        )
    return student
