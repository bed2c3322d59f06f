"""`init`: copy the bank and the page templates out, for a lecturer to edit."""

from pathlib import Path
from typing import Annotated

import typer

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank._support.resources import FONTS, PACKAGED_BANK, PACKAGED_TEMPLATES
from mechbank.cli.shared import warn

_MOST_LISTED = 10


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help="Where to put bank/ and templates/.")],
) -> None:
    """Copy the bank and the page templates out, to edit. A file that is there already is left as it is."""
    if folder.exists() and not folder.is_dir():
        raise InputError("is a file, not a folder", "Give a folder, new or old", folder)
    copied, edited = 0, []
    for source, copy in _copies(folder).items():
        content = source.read_bytes()
        if not (copy.exists() or copy.is_symlink()):
            write_whole(copy, content)
            copied += 1
        elif not copy.is_file() or copy.read_bytes() != content:
            edited.append(copy)
    for copy in edited[:_MOST_LISTED]:
        warn(f"{copy} differs from the packaged file, and is left as it is.")
    if len(edited) > _MOST_LISTED:
        warn(f"So do {len(edited) - _MOST_LISTED} more.")
    print(f"Copied {copied} file{'' if copied == 1 else 's'} to {folder.resolve()}.")
    print("Put your course's heading in bank/course.yaml, then try this in that folder:")
    print("  mechbank make final --roster bank/sample-roster.csv")


def _copies(folder: Path) -> dict[Path, Path]:
    """Each packaged file, and where its copy is or belongs."""
    from mechbank.problems.bank import Bank

    copies = {
        path: folder / root.name / path.relative_to(root)
        for root in (PACKAGED_BANK, PACKAGED_TEMPLATES)
        for path in sorted(root.rglob("[!.]*"))
        if path.is_file() and not path.is_relative_to(FONTS)
    }
    # An item that the lecturer has renamed or moved must not come back as a second with the same id.
    if theirs := Bank(folder / PACKAGED_BANK.name).contents[0]:
        ours = Bank(PACKAGED_BANK).contents[0]
        copies.update({ours[item].path: theirs[item].path for item in ours.keys() & theirs.keys()})
    return copies


def register(app: typer.Typer) -> None:
    app.command()(init)
