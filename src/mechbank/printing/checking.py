"""Whether a rich text can be printed. This needs no Pango."""

from mechbank._support.richtext import paragraphs, runs
from mechbank.printing.formulas import USUAL_LINE, displayed_formula, inline_formula, require_glyphs


def check_printable(text: str) -> None:
    """Raise InputError for maths that cannot be set, or a character that no bundled font has."""
    for paragraph in paragraphs(text):
        for run in runs(paragraph):
            if run.kind == "display":
                displayed_formula(run.content, USUAL_LINE)
            elif run.kind == "inline":
                inline_formula(run.content)
            else:
                require_glyphs(run.content)
