"""A small sitting whose sheets are filled in to order, and saved as a scanner would save them."""

import csv
from dataclasses import replace

import numpy as np
from PIL import Image

from benchmarks.simulated_sheets.filling import fill_field
from benchmarks.simulated_sheets.hands import TIDY_HAND, Writer
from benchmarks.simulated_sheets.sheets import blank_page
from benchmarks.simulated_sheets.sittings import simulated_sitting
from mechbank.papers.record import write_sitting
from mechbank.papers.sitting import StoredTemplate
from mechbank.scanning.layout import pages_of
from mechbank.scanning.reading import Issued, read_page
from mechbank.scanning.sheets import write_answer_sheets
from tests.papers.banks import add_item

SCALE = 6


class Page:
    def __init__(self, picture, layout, hand):
        self.picture = picture
        self.writer = Writer(picture, SCALE, hand, np.random.default_rng(0))
        self.fields = {label: (block, field) for block in layout.blocks for label, field in block.fields()}

    def fill(self, **answers):
        """Each answer has a character for each column, with a space for one that is left empty."""
        for label, symbols in answers.items():
            fill_field(self.writer, *self.fields[label], [symbol.strip() for symbol in symbols])
        return self

    def bubble(self, label, symbol, column=0):
        """Its x, y and radius."""
        block, field = self.fields[label]
        (found,) = (one for one in field.groups[column].bubbles if one.symbol == symbol)
        return block.x + found.x, block.y + found.y, block.panel.radius

    def also(self, label, symbol, pressure=1.0):
        self.writer.mark(*self.bubble(label, symbol), pressure)
        return self

    def cover(self, label, shade):
        x, y, _ = self.bubble(label, "B")
        self.picture[
            round((y - 3) * SCALE) : round((y + 3) * SCALE), round((x - 11) * SCALE) : round((x + 19) * SCALE)
        ] = shade
        return self

    @property
    def image(self):
        return Image.fromarray(self.picture)


class Desk:
    def __init__(self, path, papers=2, rules=None, **shape):
        self.path, self.folder = path, path / "sitting"
        self.sitting = simulated_sitting(papers, **{"choices": 5, "essays": 1, "numbers": 1, **shape})
        # Marking takes its titles from the templates.
        templates = {
            item: StoredTemplate("any", add_item(path / "bank", item).read_text())
            for item in ("1B01", "1C01")
        }
        self.sitting = replace(self.sitting, templates=templates, rules=rules or self.sitting.rules)
        write_sitting(self.folder, self.sitting)
        write_answer_sheets(self.folder, self.sitting)

    def page(self, paper=0, number=1, hand=TIDY_HAND):
        pages = pages_of(self.sitting, self.sitting.papers[paper])
        return Page(blank_page(self.folder, paper * len(pages) + number - 1, SCALE), pages[number - 1], hand)

    def save(self, name, *pages):
        first, *rest = (page.image if isinstance(page, Page) else page for page in pages)
        (self.path / name).parent.mkdir(exist_ok=True)
        first.save(
            self.path / name, compress_level=1, **({"save_all": True, "append_images": rest} if rest else {})
        )
        return self.path / name

    def read(self, page):
        return read_page(Issued.of(self.sitting), self.save("page.tif", page), 0).finding

    def table(self, name="scanned.csv"):
        with (self.folder / name).open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    def answers(self):
        """By student, the cells that are not empty."""
        return {
            row["student"]: {label: text for label, text in list(row.items())[2:] if text}
            for row in self.table()
        }

    def statuses(self):
        return sorted(row["status"] for row in self.table("scanned/pages.csv"))
