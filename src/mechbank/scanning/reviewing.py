"""`scanned/review.html`: each doubt beside its piece of the page. It needs no network."""

import base64
import io
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from PIL import Image

from mechbank._support.files import write_whole
from mechbank.papers.sitting import Sitting
from mechbank.printing.pages import environment, fill
from mechbank.scanning.accounts import HEADINGS, Line
from mechbank.scanning.collating import Doubt
from mechbank.scanning.decisions import NUMBER, options_of, ref_of
from mechbank.scanning.layout import FIRST_BAND_TOP, PAGE_WIDTH
from mechbank.scanning.ledger import REVIEW_PAGE, WORKINGS, Ledger
from mechbank.scanning.panels import Box, id_panel
from mechbank.scanning.reading import PICTURE_SCALE

MOST_DOUBTS_SHOWN = 2000

_ROUND_A_FIELD = 3.0


def write_review_page(
    folder: Path, sitting: Sitting, ledger: Ledger, doubts: Sequence[Doubt], lines: Sequence[Line]
) -> None:
    kinds = ("owner", "answer", "missing")
    shown = sorted(doubts, key=lambda doubt: (bool(doubt.decided), kinds.index(doubt.kind)))[
        :MOST_DOUBTS_SHOWN
    ]
    picture = lru_cache(maxsize=8)(partial(_picture, folder))
    html = fill(
        environment(),
        "scan-review.html",
        sitting=sitting,
        folder=str(folder).encode(errors="replace").decode(),
        cards=[_card(doubt, ledger, picture) for doubt in shown],
        left_out=len(doubts) - len(shown),
        number=NUMBER,
        faults={
            title: [line for line in lines if line.status == status] for status, title in HEADINGS.items()
        },
    )
    write_whole(folder / REVIEW_PAGE, html)


def _picture(folder: Path, path: Path) -> Image.Image | None:
    try:
        with Image.open(folder / path, formats=["JPEG"]) as picture:
            return picture.convert("L")
    except OSError:
        return None


def _card(doubt: Doubt, ledger: Ledger, picture: Callable[[Path], Image.Image | None]) -> dict[str, Any]:
    views = [
        {
            "crop": _crop(picture(scan.picture), _place(doubt)),
            "page": scan.picture.relative_to(WORKINGS).as_posix(),
            "source": scan.source,
        }
        for scan in doubt.scans
    ]
    written = any(block.panel.kind == "marks" and doubt.label in block.labels for block in doubt.page.blocks)
    return {
        "doubt": doubt,
        "ref": ref_of(doubt, ledger),
        "options": options_of(doubt),
        "written": written,
        "views": views,
    }


def _place(doubt: Doubt) -> Box:
    """The answer with its label or, where the question is whose page it is, the name and id."""
    for block in doubt.page.blocks if doubt.kind == "answer" else ():
        for label, field in block.fields():
            if label == doubt.label:
                top = 0 if block.panel.kind == "number" else field.zone.top
                right = max(bubble.x for group in field.groups for bubble in group.bubbles) + 6
                edges = (-2, top - _ROUND_A_FIELD, right, field.zone.bottom + _ROUND_A_FIELD)
                return Box(*(edge + start for edge, start in zip(edges, (block.x, block.y) * 2, strict=True)))
    return Box(
        8, 8, PAGE_WIDTH * 0.65, FIRST_BAND_TOP + (0 if doubt.paper.student else id_panel().height + 2)
    )


def _crop(picture: Image.Image | None, box: Box) -> str:
    if picture is None:
        return ""
    left, top, right, bottom = (round(edge * PICTURE_SCALE) for edge in box)
    stream = io.BytesIO()
    picture.crop((left, top, right, bottom)).save(stream, "JPEG", quality=75)
    return f"data:image/jpeg;base64,{base64.b64encode(stream.getvalue()).decode()}"
