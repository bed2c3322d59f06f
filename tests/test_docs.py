"""The docs against the product."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text_of(page):
    return page.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", text_of(page))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_every_page_can_be_reached():
    linked = {
        (page.parent / one).resolve() for page in PAGES for one in re.findall(r"\]\(([^)#]+)", text_of(page))
    }
    assert [page.name for page in PAGES[1:] if page.resolve() not in linked] == []


def test_the_python_page_runs():
    blocks = re.findall(r"```python\n(.*?)```", text_of(ROOT / "docs" / "python.md"), re.DOTALL)
    assert blocks
    for block in blocks:
        exec(block, {})
