"""Finding whose a row of answers is, and which paper it answers."""

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

from mechbank.papers.sitting import Paper, Sitting

_IDENTITIES = ("email", "username", "sis_id", "canvas_id")
_NUMBER = re.compile(r"0*(\d+?)(?:[.,]0+)?")


def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


def loosely(student: str) -> str:
    """An id without what a spreadsheet does to it: `004217` and `4217.0` are both `4217`."""
    number = _NUMBER.fullmatch(plain := folded(student)[:200])
    return number[1] if number else plain


@dataclass(frozen=True, slots=True)
class Match:
    paper: Paper | None
    """With the student's id and name on it. None if a person must decide."""
    remark: str = ""
    """Why there is no paper, or what was assumed in finding it."""
    candidates: tuple[Paper, ...] = ()


class Register:
    """A sitting's papers, by every name that a row may use for them."""

    def __init__(self, sitting: Sitting) -> None:
        self.named = any(paper.student for paper in sitting.papers)
        self.by_code = {folded(paper.code): paper for paper in sitting.papers}
        self.by_id = {paper.student: paper for paper in sitting.papers if paper.student}
        self.by_loose_id = _index((loosely(student), paper) for student, paper in self.by_id.items())
        self.by_identity = _index(
            (folded(paper.identities[kind]), paper)
            for paper in sitting.papers
            for kind in _IDENTITIES
            if paper.identities.get(kind)
        )

    def paper(self, code: str) -> Paper | None:
        return self.by_code.get(folded(code).replace(" ", ""))

    def students(self, student: str) -> list[Paper]:
        """Everyone whom this id, email or login could mean."""
        alike = self.by_loose_id.get(loosely(student), [])
        if exact := self.by_id.get(student):
            # A spreadsheet takes zeros off and never puts them on, so `4217` may be a longer id too.
            return [exact, *(paper for paper in alike if len(paper.student) > len(student))]
        return alike or self.by_identity.get(folded(student), [])

    def match(self, student: str, code: str, email: str = "") -> Match:
        paper = self.paper(code)
        people = self.students(student) if student else self.students(email)
        if code and not paper:
            return Match(None, f"No paper has the code '{code}'.", tuple(people))
        if paper and not paper.student and not people:
            return Match(replace(paper, student=student or email))
        if paper and (paper in people or not (student or people)):
            return _found(paper, student)
        if paper:
            whose = f"was issued to {paper.student}" if paper.student else "is an unnamed one"
            doubt = "who has another paper" if people else "who is not on the roster"
            reason = f"Paper {paper.code} {whose}, but the row says '{student or email}', {doubt}."
            return Match(None, reason, (paper, *people))
        return self._by_student_alone(student or email, people, self.students(email))

    def _by_student_alone(self, student: str, people: list[Paper], by_email: list[Paper]) -> Match:
        if not self.named:
            return Match(None, "The row does not say which paper was sat.")
        if not student:
            return Match(None, "The row names no student and no paper.")
        if not people:
            hint = f" Its email is that of {by_email[0].student}." if by_email else ""
            return Match(None, f"Unknown student: '{student}' is not on the roster.{hint}", tuple(by_email))
        both = [paper for paper in people if paper in by_email]
        if by_email and not both:
            reason = f"The row has the id '{student}', but the email of {by_email[0].student}."
            return Match(None, reason, (*people, *by_email))
        if len(people := both or people) > 1:
            names = " or ".join(paper.student for paper in people)
            return Match(None, f"'{student}' could be {names}.", tuple(people))
        return _found(people[0], student)

    def as_decided(self, word: str, student: str, code: str) -> Match:
        """The examiner's word on a row: a student, a paper, or a student and then the paper that they sat."""
        *before, last = word.split()
        sat = self.paper(last)
        meant = " ".join(before) if sat else word
        if sat and not meant:
            return Match(sat if sat.student else replace(sat, student=student))
        people = [self.by_id[meant]] if sat and meant in self.by_id else self.students(meant)
        if len(people) > 1:  # A spreadsheet takes the zeros off the examiner's word, too.
            codes = " or ".join(f"{paper.code} for {paper.student}" for paper in people)
            return Match(None, f"'{word}' could be more than one student, so give the paper's code: {codes}.")
        if len(people) == 1:
            own = people[0]
            return Match(replace(own, code=sat.code, version=sat.version) if sat else own)
        if not people and (sat := sat or (None if self.named else self.paper(code))):
            return Match(Paper(sat.code, sat.version, meant))
        return Match(None, f"'{word}' is not one student on the roster, or a student and a paper code.")


def _found(paper: Paper, student: str) -> Match:
    mangled = student != paper.student and loosely(student) == loosely(paper.student)
    return Match(paper, f"'{student}' was taken to be {paper.student}" if mangled else "")


def _index(pairs: Iterable[tuple[str, Paper]]) -> dict[str, list[Paper]]:
    index: dict[str, list[Paper]] = defaultdict(list)
    for key, paper in pairs:
        if paper not in index[key]:
            index[key].append(paper)
    return dict(index)
