"""A stand-in for Canvas's QTI importer and marker, written from its source and sharing none of ours."""

import re
import zipfile
from dataclasses import dataclass
from decimal import Decimal
from pathlib import Path
from urllib.parse import unquote
from xml.etree import ElementTree

LONGEST_TEXT = 16 * 1024
"""A longer question cannot be saved again in Canvas's editor."""


@dataclass
class Item:
    kind: str
    text: str
    options: dict
    right: list
    """Ids of options, or ranges."""
    feedback: dict

    @property
    def code(self):
        return re.search(r"Variant (\S+)\.<", self.text)[1]

    def accepts(self, typed):
        """At its worst: commas are dropped, and the entry is rounded to four places."""
        value = round(Decimal(str(typed).replace(",", "")), 4)
        return any(low <= value <= high for low, high in self.right)


@dataclass
class Group:
    title: str
    points: float
    items: list


@dataclass
class Quiz:
    settings: dict
    groups: list
    pictures: dict

    @property
    def items(self):
        return [item for group in self.groups for item in group.items]


def _parse(archive, name):
    root = ElementTree.fromstring(archive.read(name))
    for node in root.iter():
        node.tag = node.tag.partition("}")[2]
    return root


def import_package(path):
    path = Path(path)
    with zipfile.ZipFile(path / "canvas.zip" if path.is_dir() else path) as archive:
        assert "non_cc_assessments/" in archive.namelist()
        resources = {
            one.get("identifier"): one for one in _parse(archive, "imsmanifest.xml").iter("resource")
        }
        (quiz,) = (one for one in resources.values() if one.get("type") == "imsqti_xmlv1p2")
        name = quiz.get("identifier")
        assert quiz.find("file").get("href") == f"{name}/{name}.xml"
        settings_file = resources[quiz.find("dependency").get("identifierref")].get("href")
        assert settings_file == f"{name}/assessment_meta.xml"
        settings, assessment = _parse(archive, settings_file), _parse(archive, f"{name}/{name}.xml")[0]
        listed = (one.get("href") for one in resources.values() if one.get("type") == "webcontent")
        pictures = {href: archive.read(href) for href in listed}
    assert settings.get("identifier") == assessment.get("ident") == name
    idents = [one.get("ident") for one in assessment.iter() if one.tag in ("item", "section")]
    assert len(set(idents)) == len(idents)
    groups = [_group(section, pictures) for section in assessment.findall("section/section")]
    return Quiz({node.tag: node.text for node in settings}, groups, pictures)


def _group(section, pictures):
    selection = section.find("selection_ordering/selection")
    assert selection.findtext("selection_number") == "1"
    points = float(selection.findtext("selection_extension/points_per_item"))
    return Group(
        section.get("title"), points, [_item(one, points, pictures) for one in section.findall("item")]
    )


def _item(node, points, pictures):
    fields = {one.findtext("fieldlabel"): one.findtext("fieldentry") for one in node.iter("qtimetadatafield")}
    assert float(fields["points_possible"]) == points
    kind, text = (
        fields["question_type"].removesuffix("_question"),
        node.findtext("presentation/material/mattext"),
    )
    assert len(text) < LONGEST_TEXT
    for markup in node.iter("mattext"):
        assert markup.get("texttype") == "text/html"
        for address in map(unquote, re.findall(r'<img [^>]*src="([^"]*)"', markup.text)):
            assert (
                address.startswith("/equation_images/")
                or address.removeprefix("$IMS-CC-FILEBASE$/") in pictures
            )
    labels = node.findall("presentation/response_lid/render_choice/response_label")
    options = {one.get("ident"): one.findtext("material/mattext") for one in labels}
    feedback = {one.get("ident"): one.findtext(".//mattext") for one in node.findall("itemfeedback")}
    assert {one.get("linkrefid") for one in node.iter("displayfeedback")} == set(feedback)
    conditions = node.findall("resprocessing/respcondition")
    if kind == "numerical":
        assert node.find("presentation/response_str/render_fib").get("fibtype") == "Decimal"
        # Every range is a right answer, whatever it sets the score to.
        right = [_range(one) for one in conditions if one.find(".//varlte") is not None]
    else:
        right = [
            one.findtext("conditionvar/varequal") for one in conditions if one.findtext("setvar") == "100"
        ]
        assert ",".join(options) == fields["original_answer_ids"]
        assert len(right) == {"multiple_choice": 1, "essay": 0}[kind]
    return Item(kind, text, options, right, feedback)


def _range(condition):
    """The margin is the upper bound less the value. The lower bound is not read."""
    exact, upper = (Decimal(condition.findtext(f"conditionvar/or//{tag}")) for tag in ("varequal", "varlte"))
    assert Decimal(condition.findtext(".//vargte")) == 2 * exact - upper
    return 2 * exact - upper, upper
