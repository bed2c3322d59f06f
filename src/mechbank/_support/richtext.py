r"""Rich text: plain text with `$inline$` and `$$displayed$$` TeX, and a blank line between paragraphs.

There is no other markup. `\$` is a dollar sign.
"""

import html
import re
from functools import lru_cache
from typing import Literal, NamedTuple

from mechbank._support.errors import InputError

_MATHS = re.compile(r"(?<!\\)\$\$(.+?)(?<!\\)\$\$|(?<!\\)\$(.+?)(?<!\\)\$", re.DOTALL)


class Run(NamedTuple):
    kind: Literal["text", "inline", "display"]
    content: str


def paragraphs(text: str) -> list[str]:
    return [
        re.sub(r"[ \t]*\n[ \t]*", " ", part.strip()) for part in re.split(r"\n\s*\n", text) if part.strip()
    ]


def runs(text: str) -> list[Run]:
    found: list[Run] = []
    pieces = _MATHS.split(text)
    for index, piece in enumerate(pieces):
        if not piece:
            continue
        if index % 3:
            found.append(Run("display" if index % 3 == 1 else "inline", piece.strip()))
        elif re.search(r"(?<!\\)\$", piece):
            raise InputError(
                f"a $ is never closed in '{piece[:60]}'", r"Close the maths, or write \$ for a dollar"
            )
        else:
            found.append(Run("text", piece.replace(r"\$", "$")))
    return found


def escape(text: str) -> str:
    """Plain text as rich text that prints the same."""
    return text.replace("$", r"\$")


def to_plain(text: str) -> str:
    """Unicode text with no TeX, for a terminal, JSON or a spreadsheet."""
    from mechbank._support.mathml import tex_to_plain

    def plain(run: Run) -> str:
        return run.content if run.kind == "text" else tex_to_plain(run.content)

    return "\n".join("".join(map(plain, runs(part))) for part in paragraphs(text)).replace("\u00a0", " ")


@lru_cache(maxsize=4096)
def to_html(text: str) -> str:
    """Escaped HTML with MathML, for a browser. Paragraphs are parted by `<br>`."""
    from mechbank._support.mathml import tex_to_mathml

    def markup(run: Run) -> str:
        if run.kind == "text":
            return html.escape(run.content)
        return tex_to_mathml(run.content, display=run.kind == "display")

    return "<br>".join("".join(map(markup, runs(part))) for part in paragraphs(text))
