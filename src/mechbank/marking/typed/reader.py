"""Typed text becomes its readings: every value that the student could have meant."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import NamedTuple

from mechbank.marking.typed.cleaning import Unreadable, clean, says_no_answer
from mechbank.marking.typed.directions import Direction, signs_of, take_directions
from mechbank.marking.typed.numerals import leading_number
from mechbank.marking.typed.units import Conversion, asked_measure, conversions, kind_of

MOST_ANSWERS = 6


def _pattern(text: str) -> re.Pattern[str]:
    return re.compile(text, re.IGNORECASE)


_PLAIN = re.compile(r"-?[0-9]{1,15}(?:\.[0-9]{1,17})?")
_MONTH = r"(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:r?uary|ch|il|e|y|ust|t?ember|t|ober)?"
_DOUBTS = (
    (
        _pattern(
            rf"^(?:\d\d?[-/. ]?{_MONTH}\b|{_MONTH}[-/. ]{{1,2}}\d|\d{{1,4}}([-/])\d\d?\1\d|\d\d?:\d\d(?!\d))"
        ),
        "It looks like a date or a time: a spreadsheet may have changed what was typed.",
    ),
    (_pattern(r"^#|^err:\d"), "A spreadsheet's error has replaced what was typed."),
    (_pattern(r"[<≤≥≠]|(?<![-=])>|[!/]="), "It is a bound, not a value."),
    (_pattern(r"^[\d.]+ ?(?:-|to|~) ?[\d.]+(?![\d./])"), "It is a range, not a value."),
    (_pattern(r"^[\d.]+ ?: ?(?!1$)[\d.]+$"), "It is a ratio, which may be meant either way up."),
    (_pattern(r"(?<![\d.^a-z])\d+(?:, | ,)\d"), "The comma may be inside one number, or between two."),
)
_EQUALS = _pattern(r"\s*(?:[-=]>|=+|(?<!\d):|(?<=[a-z]\d):|\b(?:is|are|equals|say|i\.e\.)(?= ))\s*")
_BETWEEN = _pattern(r"\n|[;&]| \| |, |,? \b(?:or|and)\b ")
_SECOND_FORM = re.compile(r"(.*[^ ^*/(=xeE]) ?\(=? ?([-+~]? ?\.?\d[^()]*)\)\.?")
_PART_LABEL = _pattern(r"^\(?(?:[a-h]|i{1,3}|iv)\) ?")
_TO_ONE = re.compile(r"(?<![\w.,])([\d.,]+) ?: ?1$")
# As in 1.25(10^2). With a space, "1000 (10^3)" gives one value twice.
_POWER_IN_BRACKETS = _pattern(r"(?<=\d)(?:(?<!00) ?| ?[x*·] ?|)\(10(?:\^(\(-?\d+\)|-?\d+)\)|\)\^(-?\d+))")
_FILLER = _pattern(
    r"\b(?:approx(?:imately)?|about|around|roughly|nearly|ans(?:wer)?|only|active|each|required|needed"
    r"|gauge|dia(?:meter)?|thick|long|rounded|direction|acting|magnitude)\b\.?|[~∴⌀ø]"
    r"|\((?:max|min)(?:imum)?\)|(?<= )max(?:imum)?$|\(safe\)|\bno units?\b"
    r"|\(?\b(?:to )?\d ?(?:s\.?f|d\.?p)\b\.?\)?"
)
_OPENING = _pattern(r"^(?:therefore|hence|thus|so),? ")
_PLACE = _pattern(
    r"(?<=[ (])(?:at|from) (?:the(?: (?!(?:or|not|most|least)\b)[a-z-]+){1,4}"
    r"|(?:point )?[a-z]|cent(?:re|er)|tip|mid-?span)\b"
)
_IN_A_SENSE = _pattern(
    r"(\d ?|(?:lb|kip)[sf]?[ -])?(?<![a-z])in (?:the |an? )?"
    r"(?=tension|compression|magnitude|dia|\S+ direction)"
)
# In "Ans:- 125" and "Ans - 125" the dash is punctuation, or a minus.
_DASH_AFTER_LABEL = _pattern(r"(?:(?<=\w) ?:-|(?:(?<=\bans)|(?<=\bans\.)|(?<=\banswer))(?: - |-)) ?(?=[\d.])")
_STRESS_LETTER = re.compile(r"\(([TtCc])\)|(?:(?<=Pa )|(?<=N )|(?<=si )|(?<=mm2 )|(?<=mm\^2 ))([TC])$")
_EMPTY_BRACKETS = re.compile(r"\([ .,]*\)")
_SIGN = _pattern(
    r"(?:(±|\+/?-)|(-(?:ve\b)?|\(-\)|minus\b|negative\b)|(\+(?:ve\b)?|\(\+\)|plus\b|positive\b)) ?"
)
_SIGN_AFTER = _pattern(r"(.*?) ?\(?(?:(-ve|negative)|\+ve|positive)\)?")
_UNIT_IN_LABEL = re.compile(r"(?:\(|\bin )(?:in )?([^()]+?)\)?$")
_LABEL_AFTER_SIGN = re.compile(r"(.*\S) ?[^\w ] ?[^\W\d]\w*")
_WORDS_AFTER = re.compile(r"[ ,](?=[(,]?[^\W\d][\w ,()]*$)")
_SPLIT_BY_WORDS = re.compile(r"\d [ ()]*\d")
_AMOUNT = r"(\d+(?:\.\d+)?(?: \d\d?/\d\d?)?)"
_COMPOUNDS = (
    (_pattern(rf"(\d+) ?(?:'|ft\.?|feet|foot)[ -]*{_AMOUNT} ?(?:\"|''|in|inch(?:es)?)"), "ft", (1, 12)),
    (
        _pattern(
            rf"(\d+) ?(?:°|deg(?:rees?)?) ?{_AMOUNT} ?(?:'|min(?:ute)?s?)(?: ?{_AMOUNT} ?(?:\"|''|sec))?"
        ),
        "deg",
        (1, 60, 3600),
    ),
    (_pattern(rf"(\d+) ?m {_AMOUNT} ?cm"), "m", (1, 100)),
)


class Reading(NamedTuple):
    value: float | None
    """In the unit that was asked for; None for another kind of quantity."""
    unit_typed: bool = False
    kind: str = ""
    """That other kind, if it has a name."""
    has_remark: bool = False
    """A direction stands beside it, and no convention says what sign that gives."""
    is_working: bool = False
    """It comes before the result, as 11.3 does in `11.3 say 12`."""
    figure: float | None = None
    """For another kind of quantity, the number that stands before its unit."""


class _Quantity(NamedTuple):
    values: tuple[float, ...]
    signs: tuple[int, ...]
    """As typed: 0 for none."""
    unit: str
    is_fraction: bool = False
    is_working: bool = False


@lru_cache(maxsize=4096)
def read(text: str, unit: str, decimal_mark: str | None = None, convention: str = "") -> tuple[Reading, ...]:
    """Every reading of an answer that was asked in `unit`: none if it is blank. May raise `Unreadable`."""
    if decimal_mark != "comma" and _PLAIN.fullmatch(text):
        return (Reading(float(text)),)
    text = clean(text)
    if says_no_answer(text):
        return ()
    for pattern, doubt in _DOUBTS:
        if pattern.search(text):
            raise Unreadable(doubt)
    return tuple(dict.fromkeys(_Reader(unit, decimal_mark, convention).readings(text)))


class _Reader:
    def __init__(self, unit: str, decimal_mark: str | None, convention: str) -> None:
        self.unit = unit
        self.decimal_mark = decimal_mark
        self.convention = convention
        self.kind = kind_of(asked_measure(unit))

    def readings(self, text: str) -> list[Reading]:
        if self.kind == "a pure number":
            text = _TO_ONE.sub(r"\1", text)
        if self.kind in ("a stress", "a force") and text.startswith("(C)"):
            raise Unreadable("'(C)' may name the part, or mean compressive.")
        text = _POWER_IN_BRACKETS.sub(r"*10^\1\2", _OPENING.sub("", text))
        text = _PART_LABEL.sub("", _EQUALS.sub("=", _DASH_AFTER_LABEL.sub("=±", text)))
        answers: list[tuple[_Quantity, set[Direction]]] = []
        beside: set[Direction] = set()
        for piece in _BETWEEN.split(text):
            directions, piece = self._without_remarks(piece)
            if not piece:
                beside |= directions
                continue
            forms = found.groups() if (found := _SECOND_FORM.fullmatch(piece)) else (piece,)
            answers += [(quantity, directions) for form in forms for quantity in self._results(form)]
            if len(answers) > MOST_ANSWERS:
                raise Unreadable("It holds many numbers.")
        if not answers:
            raise Unreadable("No number can be read in it.")
        # In "0.54 or 0.61 cm", the last unit may serve both.
        shared = answers[-1][0].unit
        answers += [(one._replace(unit=shared), ways) for one, ways in answers if shared and not one.unit]
        return [reading for one, ways in answers for reading in self._converted(one, ways | beside)]

    def _without_remarks(self, text: str) -> tuple[set[Direction], str]:
        gaps = len(_SPLIT_BY_WORDS.findall(text))
        directions, text = take_directions(_IN_A_SENSE.sub(self._without_in, text))
        if directions:
            text = re.sub(r"(?<=[^\d ]) - *$", "", text)
        if self.kind in ("a stress", "a force") and (letter := _STRESS_LETTER.search(text)):
            directions.add(("stress", 1 if letter[0].strip("()") in "Tt" else -1))
            text = text.replace(letter[0], "") if letter[1] else text[: letter.start()]
        text = _EMPTY_BRACKETS.sub(" ", _FILLER.sub(" ", _PLACE.sub(" ", text)))
        if len(_SPLIT_BY_WORDS.findall(text)) > gaps:  # "10 down 125" must not become 10 125.
            raise Unreadable("It seems to hold more than one answer.")
        return directions, " ".join(text.split()).rstrip(",!? ")

    def _without_in(self, found: re.Match[str]) -> str:
        before = found[1] or ""
        if before and (self.kind == "a length" if before[0].isdigit() else self.kind != "a force"):
            raise Unreadable("The word 'in' may mean inches.")
        return f"{before} "

    def _results(self, text: str) -> list[_Quantity]:
        """What a line such as `σ = 50000/400 = 125 MPa` ends in, and any other value that it states."""
        *earlier, last = (term.strip() for term in text.split("="))
        result = self._quantity(last)
        stated = []
        for term in earlier:
            if (quantity := self._if_quantity(term)) and not quantity.is_fraction:
                stated.append(quantity._replace(is_working=True))
            elif not quantity and self._ends_in_next_label(term):
                raise Unreadable("It seems to hold more than one answer.")
        if earlier and not result.unit and (named := _UNIT_IN_LABEL.search(earlier[0])):
            with suppress(Unreadable):  # The brackets of σ(max) and of "Poisson's ratio (μ)" hold no unit.
                if named[1] != "μ" and conversions(named[1], self.unit)[0].factor:
                    result = result._replace(unit=named[1])
        return [*stated, result]

    def _ends_in_next_label(self, term: str) -> bool:
        """Whether it is an answer that runs on into another equation, as in `5.4 mm where x = 3`."""
        before = self._if_quantity(signed[1]) if (signed := _LABEL_AFTER_SIGN.fullmatch(term)) else None
        if before and before.unit and conversions(before.unit, self.unit)[0].factor:
            return True
        gaps = [
            gap.start() for gap in _WORDS_AFTER.finditer(term) if not re.match(r" x \d", term[gap.start() :])
        ]
        return any(self._if_quantity(term[:gap]) for gap in gaps[:4])

    def _if_quantity(self, text: str) -> _Quantity | None:
        try:
            return self._quantity(text)
        except Unreadable:
            return None

    def _quantity(self, text: str) -> _Quantity:
        text = text.removesuffix(".").rstrip()
        signs: tuple[int, ...] = (0,)
        if bracketed := re.fullmatch(r"\( ?([^()]*\d[^()]*?) ?\)([^()]*)", text):
            text, signs = bracketed[1] + bracketed[2], (0, -1)  # Accountants' brackets mean a negative.
        if sign := _SIGN.match(text):
            text, signs = text[sign.end() :], (1, -1) if sign[1] else (-1,) if sign[2] else (1,)
        elif after := _SIGN_AFTER.fullmatch(text):
            text, signs = after[1], (-1,) if after[2] else (1,)
        for pattern, unit, shares in _COMPOUNDS:
            if compound := pattern.fullmatch(text):
                parts = [self._quantity(part or "0") for part in compound.groups()]
                if not any(part.unit for part in parts):
                    total = sum(part.values[0] / share for part, share in zip(parts, shares, strict=True))
                    return _Quantity((total,), signs, unit)
        number = leading_number(text, self.decimal_mark)
        if number is None:
            raise Unreadable("No number can be read at its start.")
        if number.rest.strip() == "(μ)":
            raise Unreadable("'μ' may mean a millionth, or Poisson's ratio.")
        unit = re.sub(r"^\( ?([^()]*?) ?\)$", r"\1", number.rest.removeprefix(". ").strip())
        if unit:
            conversions(unit, self.unit)
        return _Quantity(number.values, signs, unit, number.is_fraction)

    def _converted(self, quantity: _Quantity, directions: set[Direction]) -> list[Reading]:
        has_unit = bool(quantity.unit)
        readings = []
        for factor, kind in conversions(quantity.unit, self.unit) if has_unit else (Conversion(1.0),):
            for typed_sign in quantity.signs:
                signs, has_remark = signs_of(typed_sign, directions, self.convention)
                readings += [
                    Reading(None, has_unit, kind, figure=figure)
                    if factor is None
                    else Reading(figure * factor, has_unit, "", has_remark, quantity.is_working)
                    for figure in (sign * value for value in quantity.values for sign in signs)
                ]
        return readings
