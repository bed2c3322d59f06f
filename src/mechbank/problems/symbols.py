"""The symbol that a name prints as, where its template gives it none."""

import re
import unicodedata

_GREEK = {
    ("lambda" if letter == "λ" else unicodedata.name(letter).split()[-1].lower()): letter
    for letter in "αβγδεηθκλμνξρστφψω"
} | {"Delta": "Δ"}
_USUAL = {
    "fos": r"\mathrm{FoS}",
    "rankine_a": "a",
    "rankine_a_fixed": "a",
    "EI": "EI",
    "dV": r"\delta V",
    "h2": "h^2",
}
_STEMS = {"slope": "theta", "strain": "epsilon"}


def _split(name: str) -> tuple[str, str]:
    stem, _, below = name.partition("_")
    if numbered := re.fullmatch(r"([A-Za-z]+)(\d+)", stem):
        stem, below = numbered[1], "_".join(filter(None, (numbered[2], below)))
    return _STEMS.get(stem, stem), below.replace("_", ",")


def symbol_tex(name: str) -> str:
    r"""`sigma_max` is \sigma_{\mathrm{max}}, and `W1` is W_1."""
    if name in _USUAL:
        return _USUAL[name]
    stem, below = _split(name)
    if stem == "EI" and below:
        return rf"EI\,{symbol_tex(name[3:])}"
    if stem not in _GREEK and len(stem) > 2:
        return rf"\text{{{name.replace('_', ' ')}}}"
    letter = ("\\varepsilon" if stem == "epsilon" else f"\\{stem}") if stem in _GREEK else stem
    if not below:
        return letter
    return f"{letter}_{{{below}}}" if len(below) == 1 else rf"{letter}_{{\mathrm{{{below}}}}}"


def symbol_text(name: str) -> str:
    """As figures spell it: `σ_max`, `W_1`."""
    stem, below = _split(name)
    return _GREEK.get(stem, stem) + (f"_{below}" if below else "")
