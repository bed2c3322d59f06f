"""The file of decisions that the review page saves. A row's `ref` says which doubt it settles."""

import re
from pathlib import Path

from mechbank._support.errors import InputError
from mechbank.scanning.collating import BLANK, Doubt
from mechbank.scanning.ledger import FORMAT, Decision, Ledger
from mechbank.tables.reading import read_table

NUMBER = r"[+\-]?(\d{1,12}\.?\d{0,12}|\.\d{1,12})([eE][+\-]?\d{1,2})?"
"""In the syntax that Python and a browser share."""

_REF = re.compile(rf"s{FORMAT}-(.+)-([0-9a-f]{{16}})-(\d{{1,9}})")
_LONGEST_ID = 200


def ref_of(doubt: Doubt, ledger: Ledger) -> str:
    return f"s{FORMAT}-{ledger.sitting}-{doubt.address}-{ledger.serial}"


def options_of(doubt: Doubt) -> list[str]:
    """The letters that may be picked, if it is a choice."""
    for block in doubt.page.blocks:
        for label, field in block.fields():
            if label == doubt.label and block.panel.kind == "choice":
                return [bubble.symbol for bubble in field.groups[0].bubbles]
    return []


def take_decisions(path: Path, ledger: Ledger, doubts: list[Doubt]) -> tuple[int, int]:
    """Enter them in the ledger. Returns how many were taken, and how many settle no doubt."""
    try:
        table = read_table(path, required=("ref", "read_as"))
    except InputError as error:
        mend = "Give scans, or the file that the review page saves. Typed answers go to 'mechbank grade'"
        raise InputError(f"is not a file of decisions: {error.problem}", mend, path) from error
    by_address = {doubt.address: doubt for doubt in doubts}
    taken = 0
    for row, cells in table.records():
        ref = _REF.fullmatch(cells["ref"].strip())
        if not ref or ref[1] != ledger.sitting:
            problem = "this decision is from another sitting" if ref else "its ref has been changed"
            raise InputError(problem, "Save the decisions again from the review page", path, table.place(row))
        if not (doubt := by_address.get(ref[2])):
            continue
        taken += 1
        read_as = cells["read_as"].strip()
        read_as = read_as.upper() if options_of(doubt) else read_as
        if not read_as:
            ledger.decisions.pop(doubt.address, None)
        elif wanted := _wanted_instead(read_as, doubt):
            raise InputError(
                f"'{read_as[:40]}' cannot be used here", f"Give {wanted}", path, table.place(row)
            )
        else:
            ledger.decisions[doubt.address] = Decision(read_as, int(ref[3]))
    return taken, len(table.rows) - taken


def _wanted_instead(read_as: str, doubt: Doubt) -> str:
    if doubt.kind == "owner":
        fits = read_as != BLANK and read_as.isprintable() and len(read_as) <= _LONGEST_ID
        return "" if fits else "the student's id, or ignore"
    if read_as == BLANK:
        return ""
    if doubt.kind == "missing":
        return f"{BLANK} for a page with nothing on it"
    if options := options_of(doubt):
        return "" if read_as in options else f"one of {', '.join(options)}, or {BLANK} for a blank"
    return "" if re.fullmatch(NUMBER, read_as, re.ASCII) else f"a number such as 12.5, or {BLANK} for a blank"
