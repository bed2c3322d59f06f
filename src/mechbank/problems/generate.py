"""Template to variant: the text, the keys, where each mistake lands, and the options."""

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import replace

from mechbank._support.errors import InputError, suggest
from mechbank.problems import sampling
from mechbank.problems.chance import Chance
from mechbank.problems.distractors import Distractors
from mechbank.problems.givens import convert
from mechbank.problems.sampling import Printable, Values
from mechbank.problems.steps import FAILURES, Change, Solved, Unsolvable, reason_of
from mechbank.problems.systems import SI, size_in
from mechbank.problems.template import Template
from mechbank.problems.variant import Answer, Option, RubricPoint, Slip, Variant

_SAME = 1e-6
"""Values nearer than this, relatively, are one value."""
_VANISHED = 1e-9
"""An inherited mistake that leaves this share of the key is not one that a student would hand in."""
_STILL_RIGHT = 0.02
"""How near a printed option must be to a corrected key."""
_MAX_SHORTCUTS_MIXED = 4


def draw_variant(
    template: Template,
    seed: str,
    who: str,
    *,
    objective: bool = False,
    asks: str = "",
    settings: Mapping[str, str] | None = None,
) -> Variant:
    """The variant for one student or version. `settings` replace givens after the draw."""
    chance = Chance(seed, who, template.id)
    values, solved = sampling.sample(template, chance)
    if settings:
        values = _with_settings(template, values, settings)
        solved = sampling.solve(template, values)
    case = chance.choice(list(template.cases))
    return _build(template, values, solved, case, chance, objective, asks)


def example_variant(
    template: Template, *, objective: bool = False, asks: str = "", settings: Mapping[str, str] | None = None
) -> Variant:
    values = _with_settings(template, sampling.example_values(template), settings or {})
    solved, chance = sampling.solve(template, values), Chance("example", template.id)
    return _build(template, values, solved, next(iter(template.cases)), chance, objective, asks)


def values_of(template: Template, variant: Variant) -> Values:
    """An issued variant's givens, in the units that this template (perhaps a corrected one) has for them."""
    values: dict[str, float | str] = {}
    for name, domain in template.given.items():
        with template.place("given", name):
            if name not in variant.given:
                raise InputError(
                    f"'{name}' was not a given of the issued question", "Work from the issued givens only"
                )
            given = variant.given[name]
            worded = isinstance(given.value, str)
            values[name] = given.value if worded else convert(float(given.value), given.unit, domain.unit)
    return values


def follow_through(
    template: Template,
    variant: Variant,
    answer_name: str,
    earlier: Mapping[str, float],
    shortcuts: Iterable[Change] = (),
) -> float | None:
    """An answer worked from the student's own earlier answers, or None if it cannot be."""
    solved = sampling.solve(template, values_of(template, variant)).after(shortcuts)
    for name, value in earlier.items():
        answer = variant.answer(name)
        solved[name] = (value if answer.sign else abs(value)) * size_in(SI, answer.unit)
    try:
        return convert(
            solved.number(answer_name), template.steps[answer_name].unit, variant.answer(answer_name).unit
        )
    except Unsolvable:
        return None


def solve_again(template: Template, variant: Variant) -> Variant:
    """What was printed stays as it was; the keys become this template's."""
    values = values_of(template, variant)
    solved = sampling.solve(template, values)
    try:
        answers = tuple(_corrected(template, solved, old) for old in variant.answers if old.ask)
    except Unsolvable as error:
        raise sampling.failure(template, values, error) from None
    by_name = {answer.name: answer for answer in answers}
    corrected = replace(variant, answers=tuple(by_name.get(old.name, old) for old in variant.answers))
    if variant.asks:
        options = tuple(_judged_again(option, by_name[variant.asks]) for option in variant.options)
        return replace(corrected, options=options)
    if variant.options:
        return replace(corrected, options=_reworded(template, variant, Printable(template, values, solved)))
    return corrected


def _with_settings(template: Template, values: Values, settings: Mapping[str, str]) -> Values:
    changed = dict(values)
    for name, typed in settings.items():
        if name not in template.given:
            mend = f"{suggest(name, template.given)}Its givens are: {', '.join(template.given) or 'none'}"
            raise InputError(f"{template.id} has no given '{name}'", mend, place="--set")
        try:
            changed[name] = template.given[name].read(typed)
        except InputError as error:
            raise error.at("", f"--set {name}") from None
    return changed


def _build(
    template: Template, values: Values, solved: Solved, case: str, chance: Chance, objective: bool, asks: str
) -> Variant:
    if template.type == "B" or (objective and template.type == "A"):
        asks = _answer_to_ask(template, chance, asks) if template.asked else ""
    else:
        asks = ""
    printable, form = Printable(template, values, solved), template.cases[case]
    try:
        with template.place(*form.location, "question"):
            text = form.question.render(printable)
            written = template.written.render(printable)
            rubric = tuple(RubricPoint(point.render(printable), marks) for point, marks in template.rubric)
            asked = [asks] if asks else template.asked
            phrases = {name: template.steps[name].ask.render(printable) for name in asked}
        answers = tuple(_answer(template, solved, name, phrases.get(name, "")) for name in template.answers)
        with template.place(*form.location, "choice"):
            options = form.choice.options(chance, printable) if form.choice else ()
        if asks:
            answer = replace(answers[template.answers.index(asks)], follows=())
            options = _numerical_options(template, values, solved, answer, chance)
            text += f" Find {answer.ask}{f' ({answer.sign})' if answer.sign else ''}."
            # The options name the mistakes that matter, so the record need not hold the rest.
            answers = tuple(replace(answer, slips=()) if one.name == asks else one for one in answers)
    except Unsolvable as error:
        raise sampling.failure(template, values, error) from None
    given = sampling.givens_of(template, values)
    return Variant(template.id, template.type, text, given, answers, case, asks, options, written, rubric)


def _answer_to_ask(template: Template, chance: Chance, asks: str) -> str:
    allowed = template.objective_answers
    if not allowed or (asks and asks not in allowed):
        problem = f"{template.id} has no answer {f'{asks!r} ' if asks else ''}that can be set with options"
        mend = f"Use one of: {', '.join(allowed)}" if allowed else "Set it as an essay problem"
        raise template.document.error(["steps"], problem, mend)
    drawn = chance.choice(allowed)
    return asks or drawn


def _answer(template: Template, solved: Solved, name: str, ask: str) -> Answer:
    spec, key = template.steps[name].spec, solved.number(name) + 0.0
    if spec.whole:
        key = float(round(key)) if abs(key - round(key)) < _SAME else key
    also = _shortcut_values(template, solved, name, key)
    if not ask:
        return Answer(name, key, spec.unit or "", also=also, sign=spec.sign)
    slips = tuple(
        Slip(mistake.name, value)
        for mistake in template.mistakes
        if name in mistake.steps
        and (value := _after(solved, [mistake], name)) is not None
        and _differ(value, key)
        and (mistake.own or abs(value) > _VANISHED * abs(key))
    )
    follows = tuple(earlier for earlier in template.asked if earlier in template.upstream[name])
    settings = (spec.sign, spec.whole, spec.tolerance, spec.absolute, spec.weight)
    return Answer(name, key, spec.unit or "", ask, also, *settings, slips, follows)


def _shortcut_values(template: Template, solved: Solved, name: str, key: float) -> tuple[float, ...]:
    """With every shortcut taken, and then with each smaller mixture of them."""
    shortcuts = [shortcut for shortcut in template.shortcuts if name in shortcut.steps]
    count = len(shortcuts)
    sizes = range(count, 0, -1) if count <= _MAX_SHORTCUTS_MIXED else (count, 1)
    found: list[float] = []
    for mixture in itertools.chain.from_iterable(itertools.combinations(shortcuts, size) for size in sizes):
        value = _after(solved, mixture, name)
        if value is not None and all(_differ(value, known) for known in (key, *found)):
            found.append(value)
    return tuple(found)


def _after(solved: Solved, changes: Iterable[Change], name: str) -> float | None:
    try:
        value = solved.after(changes).number(name)
    except Unsolvable:
        return None
    return value if abs(value) < 1e24 else None


def _differ(a: float, b: float) -> bool:
    return abs(a - b) > _SAME * max(abs(a), abs(b))


def _numerical_options(
    template: Template, values: Values, solved: Solved, answer: Answer, chance: Chance
) -> tuple[Option, ...]:
    mistakes = {mistake.name: mistake for mistake in template.mistakes}

    def both(first: str, second: str) -> float | None:
        pair = mistakes[first], mistakes[second]
        return None if pair[0].sites & pair[1].sites else _after(solved, pair, answer.name)

    try:
        bounds = [
            end.evaluate(solved) / size_in(SI, answer.unit) for end in template.steps[answer.name].plausible
        ]
    except FAILURES as error:
        raise Unsolvable(answer.name, f"in 'plausible', {reason_of(error)}") from None
    options = Distractors(answer, both, bounds, chance).options()
    if options is None:
        raise template.document.error(
            ["steps", answer.name],
            f"four options cannot be made round {answer.value:g} for {sampling.describe(values)}",
            "Keep the answer clear of zero under 'require', widen 'plausible', or set 'objective: false'",
        )
    return options


def _corrected(template: Template, solved: Solved, old: Answer) -> Answer:
    if old.name not in template.steps:
        problem = f"the issued question asks for '{old.name}', which is no longer a step"
        raise template.document.error(["steps"], problem, "Give the step its old name")
    new = _answer(template, solved, old.name, old.ask)
    with template.place("steps", old.name, "unit"):
        scale = convert(1.0, new.unit, old.unit)
    return replace(
        new,
        value=new.value * scale,
        unit=old.unit,
        also=tuple(value * scale for value in new.also),
        absolute=new.absolute * scale,
        weight=old.weight,
        slips=tuple(Slip(slip.mistake, slip.value * scale) for slip in new.slips),
    )


def _judged_again(option: Option, answer: Answer) -> Option:
    def near(value: float, band: float) -> bool:
        return option.value is not None and abs(option.value - value) <= (
            0.01 if answer.whole else band * abs(value)
        )

    if any(near(right, _STILL_RIGHT) for right in (answer.value, *answer.also)):
        return replace(option, correct=True, mistakes=())
    named = tuple(slip.mistake for slip in answer.slips if near(slip.value, 0.005))[:1]
    return replace(option, correct=False, mistakes=named if option.correct else option.mistakes)


def _reworded(template: Template, variant: Variant, printable: Printable) -> tuple[Option, ...]:
    case = template.cases.get(variant.case)
    if case is None or case.choice is None:
        problem = (
            f"the issued question's options{f' (case {variant.case!r})' if variant.case else ''} are gone"
        )
        raise template.document.error(["cases"], problem, "Put them back, under their old name")
    right = case.choice.right.wording.render(printable)
    old_key = {option.text for option in variant.options if option.correct}
    refuted = any(one.wording.render(printable) in old_key for one in case.choice.wrong)
    if case.choice.equals or refuted or any(option.text == right for option in variant.options):
        return tuple(replace(option, correct=option.text == right) for option in variant.options)
    return variant.options  # The key has only been put in other words.
