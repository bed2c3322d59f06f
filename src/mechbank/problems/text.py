"""A template's text: Jinja2, in its sandbox and cut down to values and conditions, giving rich text."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any, Self

import jinja2
from jinja2 import nodes
from jinja2.sandbox import ImmutableSandboxedEnvironment

from mechbank._support import richtext
from mechbank._support.errors import InputError
from mechbank._support.units import quantity_tex, quantity_text

_ALLOWED = (
    *(nodes.Output, nodes.TemplateData, nodes.Name, nodes.Const, nodes.List, nodes.Tuple, nodes.Filter),
    *(nodes.If, nodes.CondExpr, nodes.Compare, nodes.Operand, nodes.And, nodes.Or, nodes.Not),
)
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f]")
# A value is marked in Jinja's output, and printed afterwards as text or as TeX by where it fell.
_VALUE_OR_DOLLAR = re.compile("\x01(.*?)\x02(.*?)\x02(.*?)\x03|(?<!\\\\)\\$\\$?", re.DOTALL)


class Number(float):
    name: str
    text: str
    marked: str

    def __new__(cls, value: float, name: str, text: str, tex: str) -> Self:
        number = super().__new__(cls, value)
        number.name, number.text, number.marked = name, text, _marked(name, text, tex)
        return number


class Word(str):
    text: str
    marked: str

    def __new__(cls, value: str, name: str, text: str, tex: str) -> Self:
        word = super().__new__(cls, value)
        word.text, word.marked = text, _marked(name, text, tex)
        return word


def _marked(name: str, text: str, tex: str) -> str:
    return f"\x01{name}\x02{text}\x02{tex}\x03"


def _percent(number: Number) -> Number:
    value = 100 * number
    return Number(value, number.name, quantity_text(value, "percent", 8), quantity_tex(value, "percent", 8))


@cache
def _environment() -> jinja2.Environment:
    environment = ImmutableSandboxedEnvironment(
        undefined=jinja2.StrictUndefined,
        finalize=lambda value: getattr(value, "marked", value),
        comment_start_string="\x04",  # TeX may hold {#, and YAML has comments of its own.
        comment_end_string="\x05",
    )
    environment.globals.clear()
    environment.filters = {"percent": _percent}
    return environment


class Text:
    def __init__(self, source: str) -> None:
        if _CONTROL.search(source):
            raise InputError("the text holds a control character", "Use single quotes, not double, round TeX")
        self.source = source.strip()
        self.names: frozenset[str] = frozenset()
        self.tested: frozenset[str] = frozenset()
        """The names that its conditions test."""
        self._compiled: jinja2.Template | None = None
        if "{{" in source or "{%" in source:
            self._compile()
        richtext.runs(self.source)

    def _compile(self) -> None:
        try:
            tree = _environment().parse(self.source)
            for node in tree.find_all(nodes.Node):
                if not isinstance(node, _ALLOWED):
                    raise InputError(
                        "text may hold only {{ name }} and {% if %}: no loops, sums or calls",
                        "Work a value out in a step, and print that",
                    )
            self._compiled = _environment().from_string(tree)
        except (jinja2.TemplateSyntaxError, RecursionError, SyntaxError, ValueError, MemoryError) as error:
            problem = getattr(error, "message", "it is too deeply nested")
            mend = "Check each {{ }} and {% %}; in TeX, put a space between two braces"
            raise InputError(f"the text cannot be read ({problem})", mend) from None
        self.names = frozenset(name.name for name in tree.find_all(nodes.Name))
        branches: list[Any] = list(tree.find_all((nodes.If, nodes.CondExpr)))
        self.tested = frozenset(
            name.name
            for branch in branches
            for name in nodes.Tuple([branch.test], "load").find_all(nodes.Name)
        )

    def render(self, values: Mapping[str, Number | Word], shown: set[str] | None = None) -> str:
        """Rich text. The names that it prints are added to `shown`."""
        if self._compiled is None:
            return self.source
        try:
            marked = self._compiled.render({name: values[name] for name in self.names})
        except (TypeError, AttributeError, jinja2.TemplateError) as error:
            mend = "Compare words with words and numbers with numbers, and give every 'if' an 'else'"
            raise InputError(f"the text cannot be filled in ({error})", mend) from None
        in_maths = False

        def place(match: re.Match[str]) -> str:
            nonlocal in_maths
            if match[1] is None:
                in_maths = not in_maths
                return match[0]
            if shown is not None:
                shown.add(match[1])
            return match[3] if in_maths else match[2]

        return re.sub(" {2,}", " ", _VALUE_OR_DOLLAR.sub(place, marked)).strip()
