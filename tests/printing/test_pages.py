"""Page templates of a lecturer's own."""

import re

import pikepdf
import pytest
from PIL import Image

from mechbank._support.errors import InputError
from mechbank._support.resources import FONTS, PACKAGED_TEMPLATES
from mechbank.papers.folder import CLASS_PAPERS
from mechbank.printing import pango
from mechbank.printing.pages import duration_text, marks_text
from mechbank.printing.press import Press
from tests.printing.pdfs import pages_of, pixels_of, text_of


def page(folder, body, **context):
    (folder / "own.html").write_text(f'{{% extends "page.html" %}}{{% block body %}}\n{body}{{% endblock %}}')
    return Press(folder).pdf("own.html", **context)


def test_a_crest_a_font_and_a_paper_size_reach_the_class_file(mechbank, small_bank, own_templates, tmp_path):
    Image.new("L", (60, 60)).save(own_templates / "crest.png")
    (own_templates / "own.ttf").write_bytes((FONTS / "NotoSerif-Regular.ttf").read_bytes() + b"\0" * 4)
    heading = (PACKAGED_TEMPLATES / "heading.html").read_text(encoding="utf-8")
    crest = '<header><img src="crest.png"><p style="font-family: Own">Faculty of Tests</p>'
    (own_templates / "heading.html").write_text(heading.replace('<header class="masthead">', crest))
    (own_templates / "paper.css").write_text(
        "@page { size: letter } @font-face { font-family: Own; src: url(own.ttf) }"
    )
    out = tmp_path / "out"
    assert mechbank("make", "--items", "1B50", "--versions", 2, "--bank", small_bank, "--out", out).code == 0
    assert text_of(out / CLASS_PAPERS).count("Faculty of Tests") == 2
    second = pixels_of(out / CLASS_PAPERS)[2]
    assert second.shape[:2] == (792, 612)
    assert second[60:90, 60:95].max() == 0
    with pikepdf.open(out / CLASS_PAPERS) as pdf:
        images = [one for one in pdf.objects if isinstance(one, pikepdf.Stream) and "/Width" in one]
    assert len(images) == 1


def test_painted_text_follows_the_size_of_type_and_of_the_page(own_templates):
    body = "{{ line() | round(2) }} {{ em() | round(2) }}"
    (own_templates / "own.css").write_text(
        "@page { size: 400pt 600pt; margin: 50pt } body { font-size: 15pt }"
    )
    assert text_of(page(own_templates, body)).startswith("20.0 15.0")


def test_a_passage_longer_than_a_page_loses_no_word(own_templates):
    words = [f"w{number}" for number in range(2000)]
    pages = pages_of(page(own_templates, "{{ text | passage(line()) }}", text=" ".join(words)))
    assert len(pages) > 2
    assert re.findall(r"w\d+", " ".join(pages)) == words


@pytest.mark.parametrize("how", ["rich", "passage(line())"])
def test_markup_in_text_stays_text(own_templates, how):
    text = '<img src="crest.png"> {{ 6 * 7 }} &amp; ($x^2$), then'
    printed = text_of(page(own_templates, f"{{{{ text | {how} }}}}", text=text))
    assert printed.startswith('<img src="crest.png"> {{ 6 * 7 }} &amp; (x²), then')


@pytest.mark.parametrize(
    "body",
    [
        '<img src="{outside}">',
        '<img src="../private.png">',
        '<img src="%2e%2e/private.png">',
        '<link rel="attachment" href="{outside}">',
        '<style>@import "{outside}";</style>',
    ],
)
def test_a_page_reads_no_file_outside_the_templates_folder(own_templates, body):
    private = own_templates.parent / "private.png"
    Image.new("L", (4, 4)).save(private)
    with pytest.raises(InputError, match=r"own\.html.*not a file in the templates folder"):
        page(own_templates, body.format(outside=private.as_uri()))


@pytest.mark.parametrize(
    ("body", "said"),
    [
        ("{% if %}", "Expected an expression"),
        ("{{ studnet }}", "'studnet' is undefined"),
        ("{{ ''.__class__.__mro__ }}", "unsafe"),
        ('{% include "../bank/course.yaml" %}', "there is no page template"),
    ],
)
def test_a_broken_page_is_refused_with_its_line(own_templates, body, said):
    with pytest.raises(InputError, match=rf"own\.html, line 2: .*{said}"):
        page(own_templates, body)


def test_marks_and_times_read_as_on_a_paper():
    assert [marks_text(one).split() for one in (0.5, 1, 3.5, 0.125, 0, -0.25)] == [
        ["½", "mark"],
        ["1", "mark"],
        ["3½", "marks"],
        ["0.125", "mark"],
        ["0", "marks"],
        ["−¼", "marks"],
    ]
    assert [duration_text(one) for one in (45, 60, 150)] == ["45 minutes", "1 hour", "2 hours 30 minutes"]


@pytest.mark.parametrize(
    ("platform", "release", "start"),
    [
        ("linux", {"ID": "linuxmint", "ID_LIKE": "ubuntu debian"}, "sudo apt-get install libpango-1.0-0"),
        ("linux", {"ID": "rocky", "ID_LIKE": "rhel centos fedora"}, "sudo dnf install pango"),
        ("darwin", {"ID": ""}, "brew install pango"),
        ("win32", {"ID": ""}, "winget install MSYS2"),
    ],
)
def test_each_system_is_told_its_own_way_to_install_pango(monkeypatch, platform, release, start):
    monkeypatch.setattr(pango.sys, "platform", platform)
    monkeypatch.setattr(pango.platform, "freedesktop_os_release", lambda: release)
    assert pango.install_line().startswith(start)
