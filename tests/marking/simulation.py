"""A simulated class, and the marks that it should get, worked out with none of the marker's code.

students = simulate(sitting, seed=1)
write_answers(path, sitting, students)
"""

import csv
import math
import random
from dataclasses import dataclass, field

from mechbank.papers.keys import labels
from mechbank.papers.record import template_of
from mechbank.papers.sitting import Paper
from mechbank.problems.generate import follow_through

_LETTERS = ("{}", "{}", "({})", "{}.")
_STOCK = (1, 1.11, 1.111, 1.2, 1.23, 1.234, 9.99, 9.999, 10)


@dataclass
class Student:
    paper: Paper
    ability: float
    given: dict = field(default_factory=dict)
    """By label: a letter, a number, or the examiner's mark."""
    typed: dict = field(default_factory=dict)
    marks: dict = field(default_factory=dict)
    total: float = 0.0
    mistakes: dict = field(default_factory=dict)
    """By label: the named mistake behind a number."""
    carried: set = field(default_factory=set)
    copied_from: str = ""


def difficulty(item):
    return random.Random(item).uniform(-1.6, 0.6)


def simulate(sitting, seed, *, copiers=0, harder=None, favourite="", carry=None):
    """One student for each paper, under the default marking rules.

    The last `copiers` copy able students. `harder(variant)` adds to a variant's difficulty. The mistake
    `favourite` is the likeliest. `carry(variant, answer, earlier)` works a later part from earlier ones.
    """

    def by_template(variant, answer, earlier):
        return follow_through(template_of(sitting, variant.item), variant, answer, earlier)

    exam = _Exam(random.Random(seed), harder or (lambda variant: 0), favourite, carry or by_template)
    students = [Student(paper, exam.random.gauss(0, 1)) for paper in sitting.papers]
    honest = students[: len(students) - copiers]
    for student in honest:
        exam.sit(student, sitting.versions[student.paper.version])
    able = sorted(honest, key=lambda student: -student.ability)[len(honest) // 10 :]
    for student in students[len(honest) :]:
        source = next(one for one in able if one.paper.version != student.paper.version)
        able.remove(source)
        student.copied_from = source.paper.student
        student.given, student.typed = dict(source.given), dict(source.typed)
    for student in students:
        exam.mark(student, sitting.versions[student.paper.version])
    return students


def write_answers(path, sitting, students):
    columns = labels(sitting)
    with path.open("w", newline="", encoding="utf-8") as stream:
        rows = csv.writer(stream)
        rows.writerow(["student", "paper", *columns])
        for one in students:
            rows.writerow(
                [one.paper.student, one.paper.code, *(one.typed.get(label, "") for label in columns)]
            )
    return path


class _Exam:
    def __init__(self, random, harder, favourite, carry):
        self.random, self.harder, self.favourite, self.carry = random, harder, favourite, carry

    def sit(self, student, version):
        for section in version.sections:
            optional = [question for question in section.questions if not question.compulsory]
            spare = len(section.questions) - section.answer
            left_out = self.random.sample(optional, max(0, spare - (self.random.random() < 0.1)))
            for question in section.questions:
                for item in question.items:
                    if question in left_out:
                        student.typed.update({part.label: "-" for part in item.parts})
                    else:
                        self._answer(student, item)

    def _answer(self, student, item):
        variant, earlier = item.variant, {}
        odds = math.exp(1.3 * (student.ability - difficulty(variant.item) - self.harder(variant)))
        for part in item.parts:
            tries = [self.random.random() < odds / (1 + odds) for _ in range(4)]
            if part.kind == "written":
                given = part.marks * sum(tries) / 4
                typed = f"{given:g}"
            elif not tries[0] and self.random.random() < 0.08:
                continue
            elif part.kind == "choice":
                given = variant.key_letter if tries[0] else self._guess(variant)
                typed = self.random.choice(_LETTERS).format(self.random.choice((given, given.lower())))
            else:
                answer = variant.answer(part.answer)
                given = earlier[answer.name] = self._number(student, part, variant, earlier, tries[0])
                typed = self._spelt(given, answer.unit)
            student.given[part.label], student.typed[part.label] = given, typed

    def _guess(self, variant):
        draws = [
            1 + 2 * bool(option.mistakes) + 9 * (self.favourite in option.mistakes)
            for option in variant.options
        ]
        return self.random.choices("ABCD", draws)[0]

    def _number(self, student, part, variant, earlier, knows):
        answer = variant.answer(part.answer)
        own = self._carried(variant, answer, earlier) or answer.value
        slips = [slip for slip in answer.slips if slip.mistake == self.favourite] or answer.slips
        if knows:
            value = own
        elif slips and self.random.random() < 0.5:
            slip = self.random.choice(slips)
            value, student.mistakes[part.label] = slip.value, slip.mistake
        elif self.random.random() < 0.25:
            value = own * self.random.choice((0.001, 0.1, 10, 1000))
        else:
            value = own * self.random.uniform(1.1, 2.5) ** self.random.choice((-1, 1))
        value = float(f"{value:.0f}" if answer.whole else f"{value:.{self.random.choice((3, 4))}g}")
        # Round numbers earn no follow-through, which other tests cover.
        stock = value and float(f"{abs(value):e}".partition("e")[0]) in _STOCK and not answer.whole
        return float(f"{value * 1.003:.4g}") if stock else value

    def _carried(self, variant, answer, earlier):
        known = {name: earlier[name] for name in answer.follows if name in earlier}
        return self.carry(variant, answer.name, known) if known else None

    def _spelt(self, value, unit):
        plain = f"{value:.10g}"
        unit = unit.replace("**", self.random.choice(("", "^"))).replace("*", self.random.choice(" ·"))
        forms = [plain, plain, f"{value:.4E}", f"{plain} {unit}", f"x = {plain} {unit}"]
        if unit == "MPa":
            forms += [f"{plain} N/mm2", f"{value / 1000:.10g} GPa"]
        return self.random.choice(forms[:3] if "_" in unit else forms).strip()

    def mark(self, student, version):
        for section in version.sections:
            totals = [
                (one, sum(self._marks(student, item) for item in one.items)) for one in section.questions
            ]
            compulsory = [marks for question, marks in totals if question.compulsory]
            optional = sorted((marks for question, marks in totals if not question.compulsory), reverse=True)
            student.total += sum((compulsory + optional)[: section.answer])

    def _marks(self, student, item):
        variant, earlier = item.variant, {}
        for part in item.parts:
            given = student.given.get(part.label)
            if given is None or part.kind == "written":
                share = (given or 0) / part.marks
            elif part.kind == "choice":
                share = given == variant.key_letter
            else:
                answer = variant.answer(part.answer)
                share = any(_near(given, right, answer) for right in (answer.value, *answer.also))
                if (
                    not share
                    and (own := self._carried(variant, answer, earlier))
                    and _near(given, own, answer)
                ):
                    share = True
                    student.carried.add(part.label)
                earlier[answer.name] = given
            student.marks[part.label] = share * part.marks
        return sum(student.marks[part.label] for part in item.parts)


def _near(value, right, answer):
    gap = value - right if answer.sign else abs(value) - abs(right)
    tolerance = 0 if answer.whole else answer.tolerance or 0.02
    return abs(gap) <= max(answer.absolute, (tolerance + 1e-9) * abs(right))
