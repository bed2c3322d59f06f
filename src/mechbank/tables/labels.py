"""Which question a heading or a cell names: `B1c`, `b1 (c)`, `Question 2a`, `A7. Find the stress`."""

import re
import unicodedata
from collections.abc import Iterable

_LABEL = re.compile(
    r"(?:question[ _]?|q[ .]?(?=[a-z]\d))?(?:(?P<section>[a-z])[ ._-]?)?0{0,2}(?P<number>\d{1,3})"
    # In "B1 A steel shaft…" the A is a word. A part's letter is joined on, bracketed or last.
    r"(?:[._-]?(?P<joined>[a-z])|[ .]{0,2}\(?(?P<bracketed>[a-z])\)|[ .]{1,2}(?:part )?(?P<last>[a-z])$)?"
    r"(?![^\W_]|[.,]\d)"
)


class Labels:
    def __init__(self, labels: Iterable[str]) -> None:
        self._known = {label.casefold(): label for label in labels}

    def named_by(self, text: str) -> str:
        """The label that the text is or starts with, as the paper spells it; or nothing."""
        text = " ".join(unicodedata.normalize("NFKC", text[:100]).casefold().split())
        if text in self._known:
            return self._known[text]
        found = _LABEL.match(text)
        if not found:
            return ""
        # "2 marks" and "3-point bending" name no question.
        if found[0].isdigit() and text[found.end() : found.end() + 1] not in ("", ".", ")", ":"):
            return ""
        part = found["joined"] or found["bracketed"] or found["last"] or ""
        return self._known.get(f"{found['section'] or 'q'}{found['number']}{part}", "")

    def examples(self) -> str:
        return ", ".join(list(self._known.values())[:3])
