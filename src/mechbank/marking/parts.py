"""Marking one part: a letter, a number or the examiner's mark for something written."""

import math
from collections.abc import Iterator, Mapping, Sequence

from mechbank._support.errors import InputError
from mechbank._support.numerals import plain_number
from mechbank.marking.following import Earlier, Origin, Route, routes
from mechbank.marking.judging import Judgement, judge, judge_choice, judge_mark
from mechbank.marking.mistakes import SLIP_OF_UNITS, diagnose, in_words
from mechbank.marking.scripts import DOUBT, Outcome
from mechbank.marking.typed.reader import read
from mechbank.papers.record import template_of
from mechbank.papers.sitting import Part, Sitting
from mechbank.problems.generate import follow_through
from mechbank.problems.variant import Answer, Variant

NOT_ATTEMPTED = frozenset(("-", "–", "—", "−"))


class PartMarker:
    def __init__(self, sitting: Sitting) -> None:
        self.sitting = sitting
        self.rules = sitting.rules
        self.reproduced: dict[tuple[str, str], bool] = {}

    def mark(
        self, variant: Variant, part: Part, texts: tuple[str, ...], earlier: Mapping[str, Earlier]
    ) -> Outcome:
        """The outcome of all that was given for a part, which must agree."""
        if not texts and part.kind == "written":
            return Outcome("pending", None, "Not marked yet.")
        if not texts:
            return Outcome("blank", 0.0)
        first, *others = outcomes = [self._text(variant, part, text, earlier) for text in texts]
        if not others or all(_agree(first, other) for other in others):
            return first
        doubts = [one.reason for one in outcomes if one.verdict == "review"]
        return Outcome("review", None, " ".join(["Different answers were given for this part.", *doubts]))

    def _text(self, variant: Variant, part: Part, text: str, earlier: Mapping[str, Earlier]) -> Outcome:
        if text.startswith(DOUBT):
            return Outcome("review", None, text.lstrip(f"{DOUBT} ") or "It was entered as doubtful.")
        if text in NOT_ATTEMPTED:
            return Outcome("blank", 0.0, "Not attempted.")
        if part.kind == "choice":
            return self._choice(variant, part, text)
        if part.kind == "number":
            return self._number(variant, part, text, earlier)
        entered = judge_mark(text, part.marks)
        return Outcome(
            entered.verdict, None if entered.verdict == "review" else entered.marks, entered.reason
        )

    def _choice(self, variant: Variant, part: Part, text: str) -> Outcome:
        if not (key := variant.key_letter):
            return Outcome("review", None, "No option is right. Drop the question, or credit it to all.")
        judged = judge_choice(text, key, len(variant.options))
        if judged.verdict != "wrong":
            marks = {"correct": part.marks, "blank": 0.0}.get(judged.verdict)
            return Outcome(judged.verdict, marks, judged.reason, letter=judged.letter)
        chosen = variant.options[ord(judged.letter) - ord("A")].mistakes if judged.letter else ()
        names = tuple(map(in_words, chosen))
        reason = (
            f"This option comes from a known mistake: {', and '.join(names)}." if names else judged.reason
        )
        if penalty := self.rules.wrong_choice_penalty * part.marks:
            reason = f"{reason} A wrong option costs {plain_number(penalty)}.".strip()
        return Outcome("wrong", 0.0 - penalty, reason, letter=judged.letter, mistakes=names)

    def _tolerance(self, answer: Answer) -> float:
        return self.rules.tolerance if answer.tolerance is None else answer.tolerance

    def _judge(self, text: str, answer: Answer, carried: float | None = None) -> Judgement:
        """Against the key, or else against a value that was carried through."""
        return judge(
            text,
            answer.value if carried is None else carried,
            answer.unit,
            self._tolerance(answer),
            absolute=answer.absolute if carried is None else 0.0,
            magnitude=not answer.sign,
            whole=answer.whole,
            also=answer.also if carried is None else (),
            sign=answer.sign,
            decimal_mark=self.rules.decimal_mark,
        )

    def _number(self, variant: Variant, part: Part, text: str, earlier: Mapping[str, Earlier]) -> Outcome:
        answer = variant.answer(part.answer)
        judged = self._judge(text, answer)
        outcome = Outcome(judged.verdict, None, judged.reason, judged.readings)
        if judged.verdict == "correct":
            outcome.marks = part.marks
        elif judged.verdict != "review":
            outcome.marks = 0.0
        if judged.verdict == "wrong":
            if not judged.readings:
                readings = read(text, answer.unit, self.rules.decimal_mark, answer.sign)
                outcome.figures = tuple(one.figure for one in readings if one.figure is not None)
            outcome = self._carried(variant, part, text, earlier, outcome) or self._named(
                variant, answer, earlier, outcome
            )
        if outcome.marks and answer.unit and not judged.unit_typed and self.rules.missing_unit_penalty:
            lost = outcome.marks * self.rules.missing_unit_penalty
            outcome.marks -= lost
            outcome.reason = f"{outcome.reason} No unit was given, which costs {plain_number(lost)}.".strip()
        return outcome

    def _named(
        self, variant: Variant, answer: Answer, earlier: Mapping[str, Earlier], wrong: Outcome
    ) -> Outcome:
        if not wrong.values:
            wrong.mistakes = (SLIP_OF_UNITS,)
        elif len(wrong.values) == 1:
            right = [name for name, one in earlier.items() if one.outcome.verdict == "correct"]
            avoided = {slip.mistake for name in right for slip in variant.answer(name).slips}
            wrong.mistakes, reason = diagnose(wrong.values[0], answer, self._tolerance(answer), avoided)
            wrong.reason = reason or wrong.reason
        return wrong

    def _carried(
        self, variant: Variant, part: Part, text: str, earlier: Mapping[str, Earlier], wrong: Outcome
    ) -> Outcome | None:
        """A better outcome for a wrong number, if the student's earlier answers may account for it."""
        answer = variant.answer(part.answer)
        if not (answer.follows and any(wrong.values)):
            return None
        ways = sorted(routes(variant, answer, earlier), key=lambda route: route.origin)
        if not self.rules.follow_through:
            ways, earlier = [route for route in ways if not route.from_error], {}
        if ways and not self._reproduces(variant, answer):
            reason = "Follow-through cannot be tried: this mechbank no longer gets the issued key."
            return Outcome("review", None, f"{reason} Mark it, or regrade {variant.item}.", wrong.values)
        agreeing, judged = self._agreement(variant, answer, text, ways)
        before = [earlier[name] for name in answer.follows if name in earlier]
        if unread := [one.label for one in before if _is_unread(one.outcome, bool(agreeing))]:
            ask = "Say how to read that, and this is marked with it."
            return Outcome(
                "review", None, f"It may follow through from {_listed(unread)}. {ask}", wrong.values
            )
        if agreeing is None:
            return None
        source = f"the answer given to {_listed(agreeing.labels)}"
        if agreeing.origin == Origin.STOCK:
            return Outcome(
                "wrong", 0.0, f"It follows from {source}, but a stock value earns nothing.", wrong.values
            )
        if judged.verdict == "review":
            return Outcome(
                "review", None, f"{judged.reason} One reading follows from {source}.", wrong.values
            )
        if agreeing.origin == Origin.UNSURE:
            reason = f"It follows from {source}, which may be a stock value. Was that worked out?"
            return Outcome("review", None, reason, wrong.values)
        share = self.rules.follow_through if agreeing.from_error else 1.0
        return Outcome("follow-through", part.marks * share, f"Worked correctly from {source}.", wrong.values)

    def _reproduces(self, variant: Variant, answer: Answer) -> bool:
        """Templates are stored, but the formulas that they call may have changed with an upgrade."""
        which = variant.item, answer.name
        if which not in self.reproduced:
            try:
                key = follow_through(template_of(self.sitting, variant.item), variant, answer.name, {})
            except InputError:
                key = None
            self.reproduced[which] = key is not None and math.isclose(
                key, answer.value, rel_tol=1e-4, abs_tol=1e-9
            )
        return self.reproduced[which]

    def _agreement(
        self, variant: Variant, answer: Answer, text: str, ways: Sequence[Route]
    ) -> tuple[Route | None, Judgement]:
        """The first route on which the text is right, or else one on which a reading of it is."""
        found: tuple[Route | None, Judgement] = None, Judgement("wrong")
        for route in ways:
            for carried in self._results(variant, answer, route):
                judged = self._judge(text, answer, carried)
                if judged.verdict == "correct":
                    return route, judged
                if judged.verdict == "review" and found[0] is None:
                    found = route, judged
        return found

    def _results(self, variant: Variant, answer: Answer, route: Route) -> Iterator[float]:
        template = template_of(self.sitting, variant.item)
        taught = [one for one in template.shortcuts if answer.name in one.steps] if answer.also else []
        for shortcuts in [[], *([one] for one in taught), *([taught] if taught[1:] else [])]:
            carried = follow_through(template, variant, answer.name, route.values, shortcuts)
            if carried and math.isfinite(carried):
                yield carried


def _is_unread(earlier: Outcome, a_reading_agrees: bool) -> bool:
    """Whether a later mark hangs on how this answer is read. The examiner's mark for it does not say."""
    if earlier.verdict == "marked":
        return not earlier.values
    return earlier.marks is None and (a_reading_agrees or not earlier.values)


def _listed(labels: Sequence[str]) -> str:
    return " and ".join(labels)


def _agree(one: Outcome, other: Outcome) -> bool:
    """Whether two texts say the same, as `b` and `(B)` do."""
    sizes = [[f"{value:.9g}" for value in outcome.values] for outcome in (one, other)]
    same = (one.verdict, one.marks, one.letter) == (other.verdict, other.marks, other.letter)
    return same and sizes[0] == sizes[1] and one.verdict != "review"
