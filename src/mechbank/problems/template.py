"""A template file, read and made ready to solve. A fault that shows without solving is refused here."""

import ast
import keyword
import re
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property, lru_cache

from mechbank._support.errors import InputError, suggest
from mechbank._support.units import unit_of
from mechbank._support.yamlfiles import Document, parse_yaml
from mechbank.problems import expressions, library
from mechbank.problems.choices import Choice, choice_of
from mechbank.problems.expressions import Expression
from mechbank.problems.givens import Domain, domain_of, split_quantity
from mechbank.problems.schema import FORMAT, CaseSpec, StepSpec, TemplateSpec
from mechbank.problems.steps import Change, Step, changes_of, upstream_of
from mechbank.problems.text import Text
from mechbank.problems.variant import Given

_NAME = re.compile(r"[A-Za-z][A-Za-z0-9_]{0,39}")


@dataclass(frozen=True)
class Case:
    question: Text
    choice: Choice | None
    figure: Expression | None
    explanation: Text
    location: tuple[str, ...]


class Template:
    def __init__(self, document: Document, source: str, topic: str) -> None:
        if isinstance(version := document.data.get("format"), int) and version > FORMAT:
            problem = f"this template is of format {version}, and this mechbank reads up to format {FORMAT}"
            raise document.error(["format"], problem, "Upgrade mechbank")
        self.document, self.source, self.topic = document, source, topic
        spec = self.spec = document.validate(TemplateSpec)
        self.id, self.title, self.type, self.extra = spec.id, spec.title, spec.type, spec.extra
        self.note, self.twins, self.gives_away = spec.note, tuple(spec.twins), tuple(spec.gives_away)

        self._known: list[str] = []
        self.given: dict[str, Domain] = {}
        self.symbols: dict[str, Given] = {}
        self.steps: dict[str, Step] = {}
        self._read_values()
        self.require = [self._expression(test, "require", index) for index, test in enumerate(spec.require)]
        self.cases = {name: self._case(case, "cases", name) for name, case in spec.cases.items()}
        self.cases = self.cases or {"": self._case(spec)}
        self.diagram = self._figure(spec.diagram, "diagram")
        self.written = self._text(spec.written, "written")
        self.rubric = [
            (self._text(one.point, "rubric", index), one.marks) for index, one in enumerate(spec.rubric)
        ]
        self.model_answer = self._text(spec.model_answer, "model_answer")

        self.answers = tuple(name for name, step in self.steps.items() if step.is_answer)
        self.asked = tuple(name for name, step in self.steps.items() if step.spec.ask)
        self.objective_answers = tuple(name for name in self.asked if self.steps[name].spec.objective)
        self._check_shape()

    @cached_property
    def stated(self) -> frozenset[str]:
        """The steps whose values the question prints."""
        texts = [self.written, *(case.question for case in self.cases.values())]
        texts += [step.ask for step in self.steps.values()]
        return frozenset(name for text in texts for name in text.names - text.tested if name in self.steps)

    @cached_property
    def upstream(self) -> dict[str, frozenset[str]]:
        return upstream_of(self.steps, self.stated)

    @cached_property
    def mistakes(self) -> list[Change]:
        return self._changes("mistakes")

    @cached_property
    def shortcuts(self) -> list[Change]:
        return self._changes("also")

    @contextmanager
    def place(self, *location: str | int) -> Iterator[None]:
        """Give any InputError in the block this file, and this place in it."""
        try:
            yield
        except InputError as error:
            raise error.at(self.document.file, self.document.place(location)) from None

    def _changes(self, kind: str) -> list[Change]:
        changes = changes_of(self.steps, kind, self.stated).values()
        return [one for one in changes if one.name not in self.spec.without and one.steps & set(self.answers)]

    def _read_values(self) -> None:
        for name, given in self.spec.given.items():
            with self.place("given", name):
                self.given[name] = domain_of(given)
                self._define(name)
        for name, typical in self.spec.symbols.items():
            with self.place("symbols", name):
                self.symbols[name] = Given(*split_quantity(str(typical)))
                unit_of(self.symbols[name].unit)
                self._define(name)
        for name, step in self.spec.steps.items():
            with self.place("steps", name):
                self.steps[name] = self._step(name, step)
                self._define(name)

    def _define(self, name: str) -> None:
        if name in self._known:
            raise InputError(f"'{name}' is defined twice", "Rename one of them")
        if (
            not _NAME.fullmatch(name)
            or keyword.iskeyword(name)
            or name in ("pi", "right", "true", "false", "none")
        ):
            raise InputError(f"'{name}' cannot be a name", "Use letters, digits and _, and no reserved word")
        self._known.append(name)

    def _step(self, name: str, spec: StepSpec) -> Step:
        at = ("steps", name)
        if spec.solve is None:
            expression = self._expression(spec.expression or "", *at, "is")
        else:
            expression = self._expression(spec.solve, *at, "solve", extra=name)
            tree = expression.tree
            if not (isinstance(tree, ast.Compare) and [type(sign) for sign in tree.ops] == [ast.Eq]):
                raise InputError("'solve' needs an equation", "Write it as left == right")
        with self.place(*at, "unit"):
            unit_of(spec.unit or "")
        bracket, plausible = (
            tuple(self._expression(end, *at, key) for end in ends or ())
            for key, ends in (("between", spec.between), ("plausible", spec.plausible))
        )
        mistakes, also = (
            {
                change: self._expression(source, *at, key, change, extra="right")
                for change, source in named.items()
            }
            for key, named in (("mistakes", spec.mistakes), ("also", spec.also))
        )
        ask, find, say = (self._text(getattr(spec, key), *at, key) for key in ("ask", "find", "say"))
        return Step(name, spec, expression, bracket, plausible, mistakes, also, ask, find, say)

    def _case(self, case: CaseSpec, *location: str) -> Case:
        def at(key: str) -> tuple[str, ...]:
            return (*location, key) if getattr(case, key) else (key,)

        options = case.choice or self.spec.choice
        with self.place(*at("choice")):
            choice = (
                None
                if options is None
                else choice_of(
                    options,
                    lambda source: self._text(source, *at("choice")),
                    lambda source: self._expression(source, *at("choice")),
                )
            )
        return Case(
            self._text(case.question or self.spec.question, *at("question")),
            choice,
            self._figure(case.figure or self.spec.figure, *at("figure")),
            self._text(case.explanation or self.spec.explanation, *at("explanation")),
            location,
        )

    def _figure(self, source: str | None, *location: str) -> Expression | None:
        """Its functions are looked up when it is drawn, so that marking need not load the figures."""
        if source is None:
            return None
        with self.place(*location):
            expression = expressions.parse(source)
            self._check_names(expression.names)
        return expression

    def _expression(self, source: str, *location: str | int, extra: str = "") -> Expression:
        with self.place(*location):
            expression = expressions.parse(source)
            self._check_names(expression.names - {extra})
            check_calls(expression, library.functions())
            self._check_words(expression)
        return expression

    def _text(self, source: str, *location: str | int) -> Text:
        with self.place(*location):
            text = Text(source)
            self._check_names(text.names)
            if symbols := sorted(text.names & self.symbols.keys()):
                raise InputError(
                    f"'{symbols[0]}' is a symbol, whose value is never printed", "Write it in $TeX$"
                )
        return text

    def _check_names(self, names: frozenset[str]) -> None:
        if unknown := sorted(names.difference(self._known)):
            mend = suggest(unknown[0], self._known) + "Correct it, or define it above"
            raise InputError(f"'{unknown[0]}' is not a given or an earlier step", mend)

    def _check_words(self, expression: Expression) -> None:
        """A misspelt word in `ends == 'fixed-fre'` would quietly take the other branch."""
        for node in ast.walk(expression.tree):
            if (
                isinstance(node, ast.Compare)
                and isinstance(node.left, ast.Name)
                and node.left.id in self.given
            ):
                for word in (one for side in node.comparators for one in ast.walk(side)):
                    if isinstance(word, ast.Constant) and self.given[node.left.id].worded:
                        self.given[node.left.id].read(str(word.value))

    def _check_shape(self) -> None:
        spec, cases = self.spec, self.cases.values()
        worded = any(case.choice for case in cases)
        rules = [
            (self.type == "B" or not (worded or spec.cases), "type", "only Type B has 'choice' or 'cases'"),
            (
                self.type == "C" or not (spec.written or spec.rubric),
                "type",
                "only Type C has 'written' or 'rubric'",
            ),
            (
                self.type != "C" or bool(spec.written and spec.rubric),
                "type",
                "Type C needs 'written' and 'rubric'",
            ),
            (self.type != "A" or bool(self.asked), "steps", "Type A needs a step with 'ask'"),
            (not worded or all(case.choice for case in cases), "cases", "every case needs a 'choice'"),
            (not (worded and self.asked), "steps", "an item with a 'choice' cannot also 'ask' a step"),
            (
                self.type != "B" or worded or len(self.asked) == len(self.objective_answers) == 1,
                "steps",
                "Type B needs a 'choice', or exactly one step with 'ask'",
            ),
            (
                self.type == "C" or all(case.question.source for case in cases),
                "question",
                "'question' is missing",
            ),
        ]
        for holds, key, problem in rules:
            if not holds:
                raise self.document.error([key], problem, "Add what is missing, or change the type")


def check_calls(expression: Expression, functions: Collection[str]) -> None:
    if unknown := sorted(expression.calls.difference(functions)):
        mend = suggest(unknown[0], functions) + "'mechbank formulas' lists the functions"
        raise InputError(f"there is no function '{unknown[0]}'", mend)


@lru_cache(maxsize=2048)
def parse_template(source: str, file: str, topic: str) -> Template:
    return Template(parse_yaml(source, file), source, topic)
