"""An attempt in Moodle as a paper of its own: the variants that its codes name, and its answers."""

import html
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from string import ascii_uppercase

from mechbank._support.richtext import to_plain
from mechbank.lms.downloads import Answered
from mechbank.lms.markup import delimited, inline_html
from mechbank.lms.posing import CODE, Posed, all_posed, posed_from
from mechbank.marking.counting import places
from mechbank.marking.scripts import DOUBT
from mechbank.papers.sitting import Question, Section, SetItem, Sitting, Version
from mechbank.problems.variant import Option
from mechbank.tables.sheet import quoted, trimmed

NO_RESPONSE = "-"
_NUMBER = re.compile(r"[0-9]+(?:\.[0-9]+)?")
_BARE_NUMBER = re.compile(rf"-?{_NUMBER.pattern}")
_FIRST_FIELD = re.compile(r"(\D{1,20}?)1[:：]")
_UNKNOWN_TEXT = "The variant of this question is not known."


@dataclass
class Placed:
    version: Version
    typed: dict[str, tuple[str, ...]] = field(default_factory=dict)
    posed: dict[int, Posed] = field(default_factory=dict)
    """By Moodle's question number: those whose variant is known."""
    essays: dict[int, Posed] = field(default_factory=dict)
    missing: list[str] = field(default_factory=list)
    """Our questions that the attempt did not have."""
    foreign: list[int] = field(default_factory=list)
    """Moodle's questions that are not ours."""


class Placer:
    def __init__(self, sitting: Sitting, attempts: Sequence[Sequence[Answered]]) -> None:
        self.by_code = {posed.code.upper(): posed for posed in all_posed(sitting)}
        first = sitting.papers[0]
        self.plan = sitting.versions[first.version]
        self.by_label = {one.label: one for one in self.by_code.values() if one.paper == first.code}
        seen: dict[int, set[str]] = defaultdict(set)
        for answered in (one for attempt in attempts for one in attempt):
            if posed := self._find(answered):
                seen[answered.number].add(posed.label)
        self.recognises_any = bool(seen)
        self.usual = {number: labels.pop() for number, labels in seen.items() if len(labels) == 1}

    def _find(self, answered: Answered) -> Posed | None:
        found = CODE.search(answered.question)
        return self.by_code.get(found[1].upper()) if found else None

    def place(self, answers: Sequence[Answered]) -> Placed:
        placed = Placed(self.plan)
        known: dict[str, list[tuple[Answered, Posed]]] = defaultdict(list)
        unknown = []
        for answered in answers:
            if posed := self._find(answered):
                known[posed.label].append((answered, posed))
            else:
                unknown.append(answered)
        doubtful = self._match_unknown(unknown, [one for one in self.by_label if one not in known], placed)
        chosen: dict[str, Posed | None] = {}
        for label, found in known.items():
            (answered, posed), *repeats = found
            if repeats:
                doubtful[label] = [one for one, _ in found]
                continue
            chosen[label] = placed.posed[answered.number] = posed
            if posed.kind == "written":
                placed.essays[answered.number] = posed
            placed.typed.update((name, (text,)) for name, text in _typed(answered, posed) if text)
        for label, cells in doubtful.items():
            chosen[label] = None
            placed.typed.update(_in_doubt(cells, self.by_label[label], repeated=label in known))
        placed.missing = [label for label in self.by_label if label not in chosen]
        sections = (_section(section, chosen) for section in self.plan.sections)
        placed.version = Version(tuple(section for section in sections if section.questions))
        return placed

    def _match_unknown(
        self, unknown: Sequence[Answered], missing: Sequence[str], placed: Placed
    ) -> dict[str, list[Answered]]:
        """For each missing question, the cells that may be it. Only a person can say which variant it was."""
        doubtful: dict[str, list[Answered]] = defaultdict(list)
        loose = []
        for answered in unknown:
            found = CODE.search(answered.question)
            labels = (self.usual.get(answered.number), found[2] if found else None)
            if label := next((one for one in labels if one in missing), None):
                doubtful[label].append(answered)
            else:
                loose.append(answered)
        unmatched = [label for label in missing if label not in doubtful]
        doubtful.update((label, loose) for label in unmatched if loose)
        placed.foreign = [] if unmatched else [answered.number for answered in loose]
        return doubtful


def _is_blank(response: str) -> bool:
    fields = _fields(response, response.count(";") + 1)
    return response in ("", NO_RESPONSE) or (fields is not None and not any(fields))


def _in_doubt(cells: Sequence[Answered], like: Posed, repeated: bool) -> Iterator[tuple[str, tuple[str]]]:
    said = []
    for cell in cells:
        found = CODE.search(cell.question)
        shown = f"the code {found[1]}" if found else "no code"
        said.append(f"Question {cell.number} has {shown} and the response {quoted(cell.response)}")
    why = "This was asked more than once" if repeated else "This variant is not in the record"
    text = f"{DOUBT} {why}. {'; '.join(said)}. See it in Moodle, and enter the mark."
    blank = all(_is_blank(cell.response) for cell in cells)
    return ((part.label, (NO_RESPONSE if blank else text,)) for part in like.parts)


def _typed(answered: Answered, posed: Posed) -> Iterator[tuple[str, str]]:
    response, labels = answered.response, [part.label for part in posed.parts]
    if posed.kind == "written":
        # An essay has no mark yet. Its cell may be empty though a file was attached.
        texts = [NO_RESPONSE if response == NO_RESPONSE else ""]
    elif _is_blank(response):
        texts = [""] * len(labels)
    elif doubt := answered.doubt or _edited(answered, posed):
        texts = [f"{DOUBT} {quoted(response)}: {doubt}"] * len(labels)
    elif posed.kind == "choice":
        texts = [_letter(response, posed.item.variant.options)]
    elif labels[1:]:
        unread = f"{DOUBT} {quoted(response)} cannot be divided into {len(labels)} parts."
        texts = _fields(response, len(labels)) or [unread] * len(labels)
    else:
        texts = [response]
    return zip(labels, texts, strict=True)


def _edited(answered: Answered, posed: Posed) -> str:
    """Why the record's key may not be this question's: it was edited, or another export has the same code."""
    variant = posed.item.variant
    issued = _NUMBER.findall(f"{variant.written} {variant.text}")
    shown = _NUMBER.findall(CODE.split(answered.question, maxsplit=1)[-1])
    if all(a == b for a, b in zip(issued, shown, strict=False)) or Counter(issued) <= Counter(shown):
        return ""
    return f"The numbers in the question are not those that the record has for {posed.code}."


def _fields(response: str, count: int) -> list[str] | None:
    """`part 1: 5.4; part 2: 12`, in the student's language. None if there is not just one way to read it."""
    first = _FIRST_FIELD.match(response)
    if not first:
        return None
    pieces = re.split(rf"(?:^|;\s*){re.escape(first[1])}(\d+)[:：]", response)
    if pieces[1::2] != [str(number) for number in range(1, count + 1)]:
        return None
    return [trimmed(text) for text in pieces[2::2]]


def _bare(text: str) -> str | float:
    """Case is kept, since d and D differ. A spreadsheet may have turned 5.40 into 5.4."""
    squeezed = "".join(trimmed(text).replace("−", "-").split())
    return float(squeezed) if _BARE_NUMBER.fullmatch(squeezed) else squeezed


def _letter(response: str, options: Sequence[Option]) -> str:
    """Moodle gives the chosen option as it was written, TeX and all, less its tags."""
    lettered, chosen = list(zip(ascii_uppercase, options, strict=False)), _bare(response)
    matching = [
        letter
        for letter, option in lettered
        if _bare(html.unescape(re.sub("<[^>]*>", "", inline_html(option.text, delimited)))) == chosen
    ]
    if len(matching) == 1:
        return matching[0]
    listed = "; ".join(f"({letter}) {to_plain(option.text)}" for letter, option in lettered)
    return f"{DOUBT} {quoted(response)} is not just one of the options: {listed}."


def _section(plan: Section, chosen: Mapping[str, Posed | None]) -> Section:
    """It is out of the questions that the attempt had."""
    questions = []
    for question in plan.questions:
        if items := tuple(item for one in question.items if (item := _item(one, chosen))):
            marks = sum(part.marks for item in items for part in item.parts)
            questions.append(Question(question.label, marks, question.compulsory, items))
    compulsory = [question.marks for question in questions if question.compulsory]
    optional = sorted((question.marks for question in questions if not question.compulsory), reverse=True)
    counted = compulsory + optional[: places(plan)]
    return replace(plan, answer=len(counted), marks=sum(counted), questions=tuple(questions))


def _item(plan: SetItem, chosen: Mapping[str, Posed | None]) -> SetItem | None:
    """A written part may come from another variant than the numbers, which are what the key hangs on."""
    asked = [posed for posed in posed_from("", plan) if posed.label in chosen]
    if not asked:
        return None
    parts = tuple(part for posed in asked for part in posed.parts)
    if known := chosen[asked[-1].label]:
        return replace(known.item, parts=parts)
    # With no key to be wrongly marked against, these can take only the examiner's mark.
    variant = replace(
        plan.variant,
        text=_UNKNOWN_TEXT,
        answers=tuple(replace(answer, ask="") for answer in plan.variant.answers),
        options=tuple(Option("?", None, False) for _ in plan.variant.options),
    )
    by_hand = (replace(part, kind="written") if part.kind == "number" else part for part in parts)
    return replace(plan, variant=variant, parts=tuple(by_hand))
