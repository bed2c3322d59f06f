"""Questions that were dropped or credited to all, as `examiner/adjustments.json` keeps them."""

import json
from collections import defaultdict
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import get_args

from mechbank._support.errors import InputError, suggest
from mechbank._support.files import write_whole
from mechbank.marking.scripts import Adjustment, part_name
from mechbank.papers.folder import EXAMINER
from mechbank.papers.sitting import Sitting

ADJUSTMENTS = EXAMINER / "adjustments.json"
FORMAT = 1


def read_adjustments(folder: Path) -> dict[str, Adjustment]:
    """By `part_name`."""
    path = folder / ADJUSTMENTS
    if not path.exists():
        return {}
    try:
        stored = json.loads(path.read_bytes())
        if stored["format"] > FORMAT:
            raise InputError("was written by a newer mechbank", "Upgrade mechbank", path)
        if set(stored["parts"].values()) <= set(get_args(Adjustment)):
            return dict(stored["parts"])
    except (ValueError, LookupError, TypeError, AttributeError):
        pass
    raise InputError("is damaged", "Delete it, and give --drop or --credit to 'mechbank regrade' again", path)


def write_adjustments(folder: Path, adjustments: Mapping[str, Adjustment]) -> None:
    stored = {"format": FORMAT, "parts": dict(sorted(adjustments.items()))}
    write_whole(folder / ADJUSTMENTS, json.dumps(stored, indent=2) + "\n")


def adjusted(
    sitting: Sitting,
    adjustments: Mapping[str, Adjustment],
    *,
    drop: Sequence[str] = (),
    credit: Sequence[str] = (),
    restore: Sequence[str] = (),
) -> dict[str, Adjustment]:
    """The adjustments after a change. Each is named by its item, its `part_name` or its label."""
    meanings = _meanings(sitting) if drop or credit or restore else {}
    asked: dict[str, Adjustment | None] = {}
    changes: list[tuple[Adjustment | None, Sequence[str]]] = [
        ("drop", drop),
        ("credit", credit),
        (None, restore),
    ]
    for change, names in changes:
        option = f"--{change or 'restore'}"
        for name in names:
            for part in _parts_named(name, meanings, option):
                if asked.setdefault(part, change) != change:
                    raise InputError(f"{part} is named in two ways", "Choose one", place=option)
    return {part: change for part, change in {**adjustments, **asked}.items() if change}


def _meanings(sitting: Sitting) -> dict[str, set[frozenset[str]]]:
    """Each name, and the parts that it stands for. A label may stand for other parts on other papers."""
    by_item: dict[str, set[str]] = defaultdict(set)
    meanings: dict[str, set[frozenset[str]]] = defaultdict(set)
    for version in sitting.versions.values():
        by_label: dict[str, set[str]] = defaultdict(set)
        for question, item, part in version.parts():
            name = part_name(item, part)
            for holder in (
                by_item[item.variant.item],
                by_item[name],
                by_label[question.label],
                by_label[part.label],
            ):
                holder.add(name)
        for label, names in by_label.items():
            meanings[label].add(frozenset(names))
    return {**meanings, **{name: {frozenset(names)} for name, names in by_item.items()}}


def _parts_named(name: str, meanings: Mapping[str, set[frozenset[str]]], option: str) -> frozenset[str]:
    alike = [known for known in meanings if known.lower() == name.lower()]
    found = meanings.get(name) or (meanings[alike[0]] if len(alike) == 1 else None)
    mend = "Name it as the 'item' column of results/details.csv does"
    if not found:
        raise InputError(
            f"this sitting has no question '{name}'", suggest(name, meanings) + mend, place=option
        )
    if len(found) > 1:
        raise InputError(f"{name} is not the same question on every paper", mend, place=option)
    return next(iter(found))
