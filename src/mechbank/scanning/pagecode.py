"""The text of the QR code by which a page names itself. It holds nothing that depends on a key."""

import base64
import hashlib
import re
from typing import NamedTuple

from mechbank.papers.sitting import Paper, Sitting
from mechbank.scanning.layout import LAYOUT, entries_of

_CODE = re.compile(r"MB(\d{1,3}):(\d{2,4})([TB]):([^:]{1,32}):([^:]{1,32}):([A-Z2-7]{4})")


class PageCode(NamedTuple):
    layout: int
    sitting: str
    paper: str
    page: int
    check: str
    """Tells apart sheets that share their codes but not their student or their parts."""

    def head(self, end: str) -> str:
        """`end` is T for the code at the top of the page, and B for the one at the bottom."""
        return f"MB{self.layout}:{self.page:0{2 if self.page < 100 else 4}}{end}:"

    @property
    def tail(self) -> str:
        """The rest of the text, which all of a sheet's pages share."""
        return f"{self.sitting}:{self.paper}:{self.check}"


def code_of(sitting: Sitting, paper: Paper, page: int) -> PageCode:
    parts = (f"{entry.label} {entry.kind} {entry.size}" for entry in entries_of(sitting, paper))
    digest = hashlib.sha256("\n".join((paper.student, *parts)).encode()).digest()
    check = base64.b32encode(digest).decode()[:4]
    return PageCode(LAYOUT, sitting.code.upper(), paper.code.upper(), page, check)


def parse_code(text: str) -> tuple[PageCode, str] | None:
    """The code and the end of the page that it is at; None for any other QR code."""
    found = _CODE.fullmatch(text)
    if not found:
        return None
    layout, page, end, sitting, paper, check = found.groups()
    return PageCode(int(layout), sitting, paper, int(page), check), end
