"""The one error that a user is meant to see."""

import difflib
from collections.abc import Iterable
from pathlib import Path


class InputError(Exception):
    """Something that the user gave us is wrong. The command line prints it and exits 2."""

    def __init__(self, problem: str, mend: str = "", file: Path | str = "", place: str = "") -> None:
        super().__init__(problem, mend, file, place)
        self.problem = problem
        self.mend = mend
        self.file = str(file)
        self.place = place

    def __str__(self) -> str:
        where = ", ".join(part for part in (self.file, self.place) if part)
        sentences = " ".join(_sentence(part) for part in (self.problem, self.mend) if part)
        return f"{where}: {sentences}" if where else sentences

    def at(self, file: Path | str, place: str = "") -> "InputError":
        """The same error, placed by a caller that knows where the text came from."""
        return InputError(self.problem, self.mend, self.file or file, self.place or place)


def suggest(word: str, known: Iterable[str]) -> str:
    """'Did you mean ...? ' for the nearest known word, or nothing."""
    by_lower_case = {name.lower(): name for name in known}
    close = difflib.get_close_matches(word[:100].lower(), by_lower_case, n=1)
    return f"Did you mean '{by_lower_case[close[0]]}'? " if close else ""


def _sentence(text: str) -> str:
    text = text.strip()
    return text if text.endswith((".", "?", "!")) or "\n" in text else text + "."
