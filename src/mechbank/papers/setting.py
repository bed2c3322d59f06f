"""Setting one version: the chosen items with one student's numbers, in order, labelled and marked."""

from collections.abc import Iterator
from itertools import product
from string import ascii_lowercase, ascii_uppercase

from mechbank.papers.blueprint import SectionPlan
from mechbank.papers.choosing import Chooser, ranked
from mechbank.papers.layout import Layout, PlannedQuestion, Slot
from mechbank.papers.marks import share
from mechbank.papers.sitting import Part, Question, Section, SetItem, Version
from mechbank.problems.generate import draw_variant
from mechbank.problems.variant import RubricPoint, Variant

_ONLY_SECTION = "Q"
_WORDS = ("none", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten")


class Setter:
    def __init__(self, layout: Layout, seed: str) -> None:
        self.layout = layout
        self.seed = seed
        self.chooser = Chooser(layout)
        self.class_wide = layout.blueprint.settings.draw == "class"
        self.class_choice = self.chooser.choose(seed, "items", "") if self.class_wide else {}

    def items(self) -> list[str]:
        """Every item that a paper of this sitting might have."""
        if self.class_wide:
            return sorted(self.class_choice.values())
        return sorted({item for one in self.layout.questions for slot in one for item in slot.candidates})

    def version(self, who: str) -> Version:
        chosen = self.class_choice if self.class_wide else self.chooser.choose(self.seed, "items", who)
        plans = self.layout.blueprint.settings.sections
        letters = ascii_uppercase if len(plans) > 1 else _ONLY_SECTION
        sections = []
        for letter, plan, planned in zip(letters, plans, self.layout.sections, strict=False):
            by_item = {chosen[question[0]]: question for question in planned}
            order = ranked(by_item, self.seed, "order", who) if plan.shuffle else by_item
            questions = tuple(
                self._question(f"{letter}{number}", by_item[item], plan, chosen, who)
                for number, item in enumerate(order, 1)
            )
            sections.append(_section(letter, plan, questions))
        return Version(tuple(sections))

    def _question(
        self, label: str, slots: PlannedQuestion, plan: SectionPlan, chosen: dict[Slot, str], who: str
    ) -> Question:
        letters = _part_letters()
        items = []
        for slot in slots:
            variant = self._variant(chosen[slot], slot.objective, who)
            parts = tuple(_parts(variant, slot.marks, label, letters))
            items.append(SetItem(variant, self.layout.unit_of(chosen[slot]), parts))
        compulsory = slots[0].line.compulsory or not plan.has_choice
        return Question(label, sum(slot.marks for slot in slots), compulsory, tuple(items))

    def _variant(self, item: str, objective: bool, who: str) -> Variant:
        template = self.layout.templates[item]
        asks = ""
        if objective and template.type == "A":
            asks = ranked(
                template.objective_answers, self.seed, "asks", "" if self.class_wide else who, item
            )[0]
        return draw_variant(template, self.seed, who, objective=objective, asks=asks)


def _part_letters() -> Iterator[str]:
    return ("".join(letters) for size in (1, 2) for letters in product(ascii_lowercase, repeat=size))


def _parts(variant: Variant, marks: float, label: str, letters: Iterator[str]) -> Iterator[Part]:
    if variant.options:
        yield Part(label, "", "choice", marks, variant.asks)
        return
    points = [point.marks for point in variant.rubric]
    weights = [answer.weight for answer in variant.asked]
    shares = share(marks, [sum(points), *weights] if points else weights)
    if points:
        written, letter = shares.pop(0), next(letters)
        scaled = zip(variant.rubric, share(written, points), strict=True)
        rubric = tuple(RubricPoint(point.text, these) for point, these in scaled)
        yield Part(label + letter, letter, "written", written, rubric=rubric)
    for answer, these in zip(variant.asked, shares, strict=True):
        letter = next(letters)
        yield Part(label + letter, letter, "number", these, answer.name)


def _section(letter: str, plan: SectionPlan, questions: tuple[Question, ...]) -> Section:
    answer = plan.answer or len(questions)
    compulsory = [question for question in questions if question.compulsory]
    optional = [question for question in questions if not question.compulsory]
    marks = sum(question.marks for question in (compulsory + optional)[:answer])
    instructions = _instructions(plan, [one.label for one in compulsory], answer - len(compulsory))
    return Section(letter, plan.title, instructions, answer, plan.counted, marks, questions)


def _instructions(plan: SectionPlan, compulsory: list[str], free: int) -> str:
    if not plan.has_choice:
        return {1: "Answer the question.", 2: "Answer both questions."}.get(
            plan.offered, f"Answer all {_in_words(plan.offered)} questions."
        )
    chosen, others = _in_words(free), _in_words(plan.offered - len(compulsory))
    if compulsory:
        which = f"Answer {', '.join(compulsory)} and any {chosen} of the other {others} questions."
    else:
        which = f"Answer any {chosen} of the {others} questions."
    if plan.counted == "best":
        return f"{which} If you answer more, the best {chosen} will count."
    return f"{which} If you answer more, only the first {chosen} in this paper's order will count."


def _in_words(number: int) -> str:
    return _WORDS[number] if number < len(_WORDS) else str(number)
