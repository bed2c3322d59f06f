"""A whole simulated sheet, from the PDF that `make` writes to the files that come back."""

from collections.abc import Iterator
from contextlib import closing
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium

from benchmarks.simulated_sheets.capture import Conditions, captured, printed
from benchmarks.simulated_sheets.filling import Meant, fill_page
from benchmarks.simulated_sheets.hands import Hand, Writer
from mechbank.papers.folder import ANSWER_SHEETS
from mechbank.papers.sitting import Sitting
from mechbank.scanning.layout import pages_of


class SimulatedPage(NamedTuple):
    path: Path
    meant: dict[str, Meant]
    conditions: Conditions
    hand: Hand


def blank_page(folder: Path, index: int, scale: float) -> np.ndarray:
    """A page of the sitting's answer sheets, at `scale` pixels to a millimetre."""
    with closing(pdfium.PdfDocument(folder / ANSWER_SHEETS)) as document:
        bitmap = document[index].render(scale=scale * 25.4 / 72 - 1e-5, grayscale=True)
        return np.array(bitmap.to_numpy()).reshape(bitmap.height, bitmap.width)


def simulate_sheet(
    folder: Path, sitting: Sitting, place: int, seed: int, out: Path, *, photograph: bool
) -> Iterator[SimulatedPage]:
    """Fill in the sheet of `sitting.papers[place]`, and write a picture of each of its pages in `out`."""
    chance = np.random.default_rng([seed, place])
    conditions = Conditions.random(chance, photograph=photograph)
    student, examiner = Hand.random(chance), Hand.random(chance)
    student_id = f"{chance.integers(10**7):08}"
    first = sum(len(pages_of(sitting, paper)) for paper in sitting.papers[:place])
    for index, page in enumerate(pages_of(sitting, sitting.papers[place]), first):
        paper = printed(blank_page(folder, index, conditions.scale), conditions, chance)
        writers = (Writer(paper, conditions.scale, hand, chance) for hand in (student, examiner))
        meant = fill_page(page, *writers, student_id)
        path = out / f"{seed}-{place}-{page.number}.{'png' if conditions.black_and_white else 'jpg'}"
        path.write_bytes(captured(paper, conditions, chance))
        yield SimulatedPage(path, meant, conditions, student)
