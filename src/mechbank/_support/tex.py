"""Reads a safe part of TeX into a tree, from which MathML, plain text and printed maths are all made."""

import re
from dataclasses import dataclass
from functools import lru_cache

from mechbank._support import tex_symbols as known
from mechbank._support.errors import InputError, suggest
from mechbank._support.tex_symbols import Kind, Slant

MAX_LENGTH = 4000
MAX_DEPTH = 30

_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|.", re.DOTALL)
_DIGITS = frozenset("0123456789")


@dataclass(frozen=True, slots=True)
class Symbol:
    text: str
    kind: Kind
    slant: Slant = "upright"
    height: float = 0.0
    r"""In ems, for a bracket enlarged by `\big`."""


@dataclass(frozen=True, slots=True)
class Words:
    text: str
    slant: Slant


@dataclass(frozen=True, slots=True)
class Space:
    width: float


@dataclass(frozen=True, slots=True)
class Group:
    nodes: tuple["Node", ...]
    display: bool | None = None


@dataclass(frozen=True, slots=True)
class Fraction:
    top: "Node"
    bottom: "Node"
    display: bool | None


@dataclass(frozen=True, slots=True)
class Root:
    body: "Node"
    degree: "Node | None"


@dataclass(frozen=True, slots=True)
class Scripts:
    base: "Node"
    below: "Node | None"
    above: "Node | None"
    primes: int = 0


@dataclass(frozen=True, slots=True)
class Accent:
    body: "Node"
    mark: str
    """A combining character."""


@dataclass(frozen=True, slots=True)
class Fenced:
    left: str
    body: Group
    right: str


Node = Symbol | Words | Space | Group | Fraction | Root | Scripts | Accent | Fenced
DEGREE = Symbol("°", "ordinary")


def kind_of(node: Node) -> Kind:
    if isinstance(node, Scripts):
        return kind_of(node.base)
    return node.kind if isinstance(node, Symbol) else "ordinary"


def kinds_in(nodes: tuple[Node, ...]) -> list[Kind]:
    """Each node's kind, where a sign with nothing on its left is not a binary operator."""
    kinds: list[Kind] = []
    before: Kind = "open"
    for node in nodes:
        kind = kind_of(node)
        if kind == "binary" and before in ("open", "binary", "relation", "punctuation", "function", "large"):
            kind = "ordinary"
        kinds.append(kind)
        if not isinstance(node, Space):
            before = kind
    return kinds


@lru_cache(maxsize=512)
def parse_tex(tex: str) -> Group:
    if len(tex) > MAX_LENGTH:
        raise InputError(
            f"the maths '{tex[:40]}…' is over the limit of {MAX_LENGTH} characters", "Split it into several"
        )
    return _Parser(tex).row("", "italic")


class _Parser:
    def __init__(self, tex: str) -> None:
        self.tex = re.sub(r"[ \t\r\n]+", " ", tex)
        self.tokens = _TOKEN.findall(self.tex)[::-1]
        self.depth = 0
        if unprintable := [char for char in self.tex if not char.isprintable() and not _is_gap(char)]:
            raise self.refuse(
                f"the control character U+{ord(unprintable[0]):04X} cannot be printed",
                "Remove it. In YAML, put single quotes round maths, so that a backslash stays one",
            )

    def refuse(self, problem: str, mend: str) -> InputError:
        shown = "".join(char if char.isprintable() else " " for char in self.tex[:80])
        return InputError(f"{problem}, in the maths '{shown}'", mend)

    def peek(self) -> str:
        """The next token that is not a space, or nothing at the end."""
        if self.tokens and self.tokens[-1] == " ":
            self.tokens.pop()
        return self.tokens[-1] if self.tokens else ""

    def take(self) -> str:
        return self.tokens.pop() if self.peek() else ""

    def row(self, end: str, slant: Slant) -> Group:
        """The nodes up to `end`, which is left for the caller."""
        nodes: list[Node] = []
        while (token := self.peek()) != end:
            if not token:
                raise self.refuse(f"a {end} is missing", "Close each bracket that is opened")
            if token in known.STYLES:
                self.descend()
                nodes.append(Group(self.row_after_token(end, slant), known.STYLES[token]))
                self.depth -= 1
            else:
                base = Group(()) if token in "^_'" else self.atom(slant, whole_run=True)
                nodes.extend(self.with_scripts(base, slant))
        return Group(tuple(nodes))

    def row_after_token(self, end: str, slant: Slant) -> tuple[Node, ...]:
        self.take()
        return self.row(end, slant).nodes

    def closed_row(self, end: str, slant: Slant) -> Group:
        row = self.row(end, slant)
        self.take()
        return row

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise self.refuse(f"nesting is over the limit of {MAX_DEPTH} levels", "Simplify it")

    def with_scripts(self, base: Node, slant: Slant) -> tuple[Node, ...]:
        scripts: dict[str, Node] = {}
        primes = 0
        while (token := self.peek()) in ("^", "_", "'"):
            self.take()
            if token == "'":
                primes += 1
            elif token in scripts:
                raise self.refuse(f"one symbol has {token} twice", "Group them with braces, as in {a^b}^c")
            else:
                scripts[token] = self.argument(token, slant)
        below, above = scripts.get("_"), scripts.get("^")
        if above == Symbol("∘", "binary"):
            return (Scripts(base, below, None, primes) if below or primes else base), DEGREE
        if above == Symbol("′", "ordinary"):
            above, primes = None, primes + 1
        return (Scripts(base, below, above, primes) if scripts or primes else base,)

    def argument(self, owner: str, slant: Slant) -> Node:
        if self.peek() in ("", "}", "^", "_", r"\right"):
            raise self.refuse(f"{owner} has nothing to act on", "Give what it needs in braces")
        node = self.atom(slant, whole_run=False)
        return node.nodes[0] if isinstance(node, Group) and len(node.nodes) == 1 else node

    def atom(self, slant: Slant, *, whole_run: bool) -> Node:
        """As in TeX, an argument with no braces is one character, and not a whole run of digits."""
        self.descend()
        token = self.take()
        if token == "{":
            node: Node = self.closed_row("}", slant)
        elif token in known.SPACES:
            node = Space(known.SPACES[token])
        elif token.startswith("\\") and token not in known.SYMBOLS:
            node = self.command(token, slant)
        else:
            node = self.symbol(token, slant, whole_run)
        self.depth -= 1
        return node

    def symbol(self, token: str, slant: Slant, whole_run: bool) -> Node:
        if token in ("}", "&", "#", "$"):
            raise self.refuse(f"a {token} is out of place", f"Remove it, or write \\{token} to print one")
        if _is_gap(token):
            return Space(known.SPACES[r"\,"])
        if token in _DIGITS:
            while whole_run and self.number_goes_on():
                token += self.tokens.pop()
            return Symbol(token, "number", "bold" if slant == "bold" else "upright")
        text, kind = known.SYMBOLS.get(token, (token, "letter" if _is_latin(token) else "ordinary"))
        if kind != "letter":
            return Symbol(text, kind)
        while whole_run and slant != "italic" and self.tokens and _is_latin(self.tokens[-1]):
            text += self.tokens.pop()
        capital_greek = "Α" <= text <= "Ω"
        return Symbol(text, kind, "upright" if capital_greek and slant == "italic" else slant)

    def number_goes_on(self) -> bool:
        first, second, *_ = (*self.tokens[:-3:-1], "", "")
        return first in _DIGITS or (first == "." and second in _DIGITS)

    def command(self, token: str, slant: Slant) -> Node:
        if token in known.FRACTIONS:
            return Fraction(self.argument(token, slant), self.argument(token, slant), known.FRACTIONS[token])
        if token in known.TEXT_SLANTS:
            return Words(self.words(token), known.TEXT_SLANTS[token])
        if token in known.MATHS_SLANTS:
            return self.argument(token, known.MATHS_SLANTS[token])
        if token in known.ACCENTS:
            return Accent(self.argument(token, slant), known.ACCENTS[token])
        if token in known.BIG_BRACKETS:
            bracket, kind = self.bracket(token)
            return Symbol(bracket, kind, height=known.BIG_BRACKETS[token]) if bracket else Group(())
        if token == r"\left":
            return Fenced(
                self.bracket(token)[0], self.closed_row(r"\right", slant), self.bracket(r"\right")[0]
            )
        if token == r"\sqrt":
            degree = self.closed_row("]", slant) if self.peek() == "[" and self.take() else None
            return Root(self.argument(token, slant), degree)
        if token == r"\operatorname":
            return Symbol(self.words(token), "function")
        raise self.unknown(token)

    def unknown(self, token: str) -> InputError:
        if token in known.COMMANDS:
            return self.refuse(f"{token} is out of place", r"Check the braces, and pair \left with \right")
        if token in ("\\\\", r"\begin"):
            return self.refuse(f"{token} cannot be set", "Give each line its own $$ $$")
        return self.refuse(
            f"{token[:30]} is not a known command",
            f"{suggest(token, sorted(known.COMMANDS))}docs/printing.md lists the commands",
        )

    def bracket(self, owner: str) -> tuple[str, Kind]:
        token = self.take()
        if token == ".":
            return "", "ordinary"
        text, kind = known.SYMBOLS.get({"<": "⟨", ">": "⟩"}.get(token, token), ("", "ordinary"))
        if text not in known.BRACKETS or token in "{}":
            raise self.refuse(f"{owner} needs a bracket after it", r"Write one of ( [ \{ | \langle, or a dot")
        return text, kind

    def words(self, owner: str) -> str:
        if self.take() != "{":
            raise self.refuse(f"{owner} needs its words in braces", "Add them")
        text, depth = "", 1
        while self.tokens:
            token = self.tokens.pop()
            if token in ("{", "}"):
                depth += 1 if token == "{" else -1
                if not depth:
                    return text
            elif token in known.SPACES:
                text += " "
            elif len(token) == 1 or token[1] in "%$&#_{}":
                text += token[-1]
            else:
                raise self.refuse(f"{token[:30]} cannot stand inside {owner}", "Move it outside the braces")
        raise self.refuse("a } is missing", "Close each bracket that is opened")


def _is_latin(token: str) -> bool:
    return token.isascii() and token.isalpha()


def _is_gap(char: str) -> bool:
    return char in "\u00a0\u2009\u202f"
