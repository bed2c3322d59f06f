"""`students/answer-sheets.pdf`. Each grid is drawn once, and stamped with every student's name and codes."""

import io
from pathlib import Path

from pikepdf import Array, Dictionary, Name, Object, ObjectStreamMode, Pdf, Stream

from mechbank._support.files import write_whole
from mechbank._support.numerals import plain_number
from mechbank._support.units import unit_text
from mechbank.papers.folder import ANSWER_SHEETS
from mechbank.papers.sitting import Paper, Sitting, Version
from mechbank.printing.lettering import Lettering
from mechbank.scanning.artwork import FRAME_WIDTH, frames
from mechbank.scanning.guide import draw_guide
from mechbank.scanning.layout import CODE_BOXES, PAGE_HEIGHT, PAGE_WIDTH, Block, Page, pages_of
from mechbank.scanning.pagecode import code_of
from mechbank.scanning.panels import Box, Panel
from mechbank.scanning.pen import POINTS_PER_MM, Pen
from mechbank.scanning.qr import code_operators

_MILLIMETRES = f"{POINTS_PER_MM:.6f} 0 0 {-POINTS_PER_MM:.6f} 0 {PAGE_HEIGHT * POINTS_PER_MM:.3f} cm"
_HEADER_LEFT, _HEADER_RIGHT = 19.0, 170.0
_FOOTER_LEFT = 39.0
_TITLE_BASELINE = 4.1
_UNITS_IN_WORDS = {"°": "degrees", "in": "inches"}
_TITLES = {
    "choice": "Fill one in each row",
    "id": "Your id, from the left",
    "marks": "For the examiner only. Fill the whole mark and any fraction, or the dash if not attempted.",
}


def write_answer_sheets(folder: Path, sitting: Sitting) -> int:
    """Write a sheet for every paper, in print order. Returns the number of pages."""
    with Pdf.new() as pdf:
        printer = _Printer(pdf, sitting)
        for paper in sitting.papers:
            printer.add(paper)
        printer.finish()
        # Saved to memory, since qpdf aborts the process if the disk fills under it.
        content = io.BytesIO()
        pdf.save(content, deterministic_id=True, object_stream_mode=ObjectStreamMode.generate)
    write_whole(folder / ANSWER_SHEETS, content.getvalue())
    return len(printer.pages)


class _Printer:
    def __init__(self, pdf: Pdf, sitting: Sitting) -> None:
        self.pdf = pdf
        self.sitting = sitting
        self.lettering = Lettering()
        self.fonts = pdf.make_indirect(Dictionary())
        self.size = Array([0, 0, round(PAGE_WIDTH * POINTS_PER_MM, 3), round(PAGE_HEIGHT * POINTS_PER_MM, 3)])
        self.pages: list[Object] = []
        self.panels: dict[Panel, Object] = {}
        self.grids: dict[tuple[Page, tuple[str, ...]], Object] = {}

    def add(self, paper: Paper) -> None:
        pages = pages_of(self.sitting, paper)
        notes = _notes(self.sitting.versions[paper.version])
        code = code_of(self.sitting, paper, 1)
        stamp = Pen(self.lettering)
        stamp.put(f"{_MILLIMETRES} /Grid Do")
        stamp.text(f"Paper {paper.code}", _HEADER_RIGHT, 19.5, 12, 40, bold=True, align=1)
        if paper.student:
            stamp.text(paper.name or paper.student, _HEADER_LEFT, 19.5, 14, 108, bold=True)
            stamp.text(f"Id {paper.student}", _HEADER_LEFT, 25, 11, 108)
        for page in pages:
            key = page, tuple(notes.get(label, "") for label in page.labels)
            if key not in self.grids:
                self.grids[key] = self._grid(page, pages, notes, named=bool(paper.student))
            codes = (code_operators(code._replace(page=page.number), end) for end in CODE_BOXES)
            entries = Dictionary(
                Type=Name.Page,
                Parent=self.pdf.Root.Pages,
                MediaBox=self.size,
                Resources=self.grids[key],
                Contents=Stream(self.pdf, b"".join((bytes(stamp), *codes))),
            )
            self.pages.append(self.pdf.make_indirect(entries))

    def finish(self) -> None:
        # All at once, since appending a page takes longer the more there are.
        self.pdf.Root.Pages.Kids, self.pdf.Root.Pages.Count = Array(self.pages), len(self.pages)
        for name, font in self.lettering.fonts(self.pdf).items():
            self.fonts[name] = font
        self.pdf.Root.ViewerPreferences = Dictionary(Duplex=Name.Simplex)
        self.pdf.docinfo.Title = f"{self.sitting.heading.paper_title}: answer sheets"

    def _form(self, pen: Pen, forms: dict[str, Object]) -> Object:
        return Stream(
            self.pdf,
            bytes(pen),
            Type=Name.XObject,
            Subtype=Name.Form,
            BBox=Array([-1, -1, PAGE_WIDTH, PAGE_HEIGHT]),
            Resources=Dictionary(Font=self.fonts, XObject=Dictionary(forms)),
        )

    def _grid(self, page: Page, pages: tuple[Page, ...], notes: dict[str, str], *, named: bool) -> Object:
        """The resources of a page, with all that does not depend on the student as /Grid."""
        pen = Pen(self.lettering)
        _draw_margins(pen, self.sitting, f"Answer sheet, page {page.number} of {len(pages)}", named=named)
        for x, y, side in page.landmarks:
            pen.box(Box(x - side / 2, y - side / 2, x + side / 2, y + side / 2), filled=True)
        forms = {}
        for number, block in enumerate(page.blocks):
            forms[f"/P{number}"] = self._panel(block.panel)
            pen.put(f"q 1 0 0 1 {block.x:.2f} {block.y:.2f} cm /P{number} Do")
            _draw_labels(pen, block, notes)
            pen.put("Q")
        if page.number == 1:
            draw_guide(pen, 12 if named else 61, {block.panel.kind for one in pages for block in one.blocks})
        grid = Dictionary(Grid=self._form(pen, forms))
        return self.pdf.make_indirect(Dictionary(Font=self.fonts, XObject=grid))

    def _panel(self, panel: Panel) -> Object:
        if panel not in self.panels:
            pen = Pen(self.lettering)
            for box in frames(panel):
                pen.box(box)
            for bubble in panel.bubbles:
                pen.bubble(bubble, panel.radius)
            for caption in panel.captions:
                pen.text("×10", (caption.left + caption.right) / 2, caption.bottom - 0.1, 8, 4.4, align=0.5)
            if title := _TITLES.get(panel.kind):
                pen.text(title, 2, _TITLE_BASELINE, 9, panel.width - 4, bold=panel.kind != "choice")
            self.panels[panel] = self._form(pen, {})
        return self.panels[panel]


def _notes(version: Version) -> dict[str, str]:
    """What is printed beside each label."""
    notes = {}
    for _, item, part in version.parts():
        if part.kind == "written":
            notes[part.label] = f"of {plain_number(part.marks)}"
        elif part.kind == "number":
            unit = unit_text(item.variant.answer(part.answer).unit)
            notes[part.label] = f"in {_UNITS_IN_WORDS.get(unit, unit)}" if unit else "no unit"
    return notes


def _draw_labels(pen: Pen, block: Block, notes: dict[str, str]) -> None:
    for label, field in block.fields():
        if block.panel.kind == "number":
            pen.text(label, 2, _TITLE_BASELINE, 11, 13, bold=True)
            pen.text(notes[label], block.panel.width - 2, _TITLE_BASELINE, 10, 27, align=1)
        elif block.panel.kind != "id":
            baseline = field.groups[0].bubbles[0].y + 1.2
            pen.text(label, 2, baseline, 10, 8.5, bold=True)
            if label in notes:
                pen.text(notes[label], 12, baseline, 9, 11.5)


def _draw_margins(pen: Pen, sitting: Sitting, which_page: str, *, named: bool) -> None:
    heading = sitting.heading
    course = f"{heading.course_code} {heading.course_title}".strip()
    title = " · ".join(filter(None, (course, heading.paper_title, heading.date)))
    pen.text(title, _HEADER_LEFT, 12.5, 10, _HEADER_RIGHT - _HEADER_LEFT)
    pen.text(which_page, _HEADER_RIGHT, 25, 9, 40, align=1)
    if not named:
        pen.text("Name", _HEADER_LEFT, 24, 11)
        pen.strokes([[(_HEADER_LEFT + 11, 24.5), (125, 24.5)]], FRAME_WIDTH)
    pen.text("Check that the paper code at the top is the one on your question paper.", _FOOTER_LEFT, 279, 9)
    pen.text(
        "Hand in every page. Do not fold it, or write on the black squares and codes.", _FOOTER_LEFT, 283.5, 9
    )
