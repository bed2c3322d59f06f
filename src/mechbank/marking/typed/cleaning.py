"""One spelling for each thing that keyboards, phones and editors spell in many ways."""

import re
import unicodedata

LONGEST_ANSWER = 500

_RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_RAISED, "0123456789-+")
_SUPERSCRIPT = re.compile(f"[{_RAISED}]+")
# Phones have raised digits, but seldom a raised minus or a degree sign.
_LEVEL_MINUS = re.compile(f"(?:\\^ ?)?[-¯] ?(?=[{_RAISED}])")
_AS_DEGREE_SIGN = re.compile(f"(?<=\\d)(?<!10)(?<![{_RAISED}])(?:⁰|\\^o)(?![{_RAISED}])")
_SUBSCRIPT = re.compile("[₀-₉]+")
_VULGAR = re.compile("[¼-¾⅐-⅞]")
_SIGNS = str.maketrans(
    {
        **dict.fromkeys("−–—‐‑‒―﹣－➖", "-"),
        **dict.fromkeys("×✕✖⨯∗", "*"),
        **dict.fromkeys("⋅∙•・", "·"),
        **dict.fromkeys("⁄∕÷", "/"),
        **dict.fromkeys("º˚∘", "°"),
        **dict.fromkeys("‘’′´`٬", "'"),
        **dict.fromkeys("“”″", '"'),
        **dict.fromkeys("٫。", "."),
        **dict.fromkeys("≈≃≅→⇒", "="),
        **dict.fromkeys("[{", "("),
        **dict.fromkeys("]}", ")"),
        **dict.fromkeys("\r\v\f\x85\u2028\u2029", "\n"),
        **dict.fromkeys("\ufe0e\ufe0f", ""),
        **dict.fromkeys("✓✔", " "),
        "@": " at ",
        "ˆ": "^",
        "،": ",",
        "٪": "%",
        **dict.fromkeys("↑⬆", " upward "),
        **dict.fromkeys("↓⬇", " downward "),
        "↻": " clockwise ",
        "↺": " anticlockwise ",
    }
)
_TEX = (
    (re.compile(r"\\(?:text|mathrm|rm)\s*\{([^{}]*)\}"), r"\1"),
    (re.compile(r"\\[dt]?frac\{([\d.]+|\\pi)\}\{([\d.]+)\}"), r" \1/\2"),
    (re.compile(r"\^\{?\\circ\}?"), "°"),
    (re.compile(r"\\times"), "*"),
    (re.compile(r"\\cdot"), "·"),
    (re.compile(r"\\approx"), "="),
    (re.compile(r"\\mu ?"), "μ"),
    (re.compile(r"\\(pi|%)"), r"\1"),
    (re.compile(r"\\[,;! ()]|\$"), " "),
)
_SPACES = re.compile(r"[^\S\n]+")
_BREAKS = re.compile(r" ?\n[\n ]*")
_NO_ANSWER = re.compile(
    r"[-_ ]*|n/a|n\.?a\.?|blank|skip(?:ped)?|idk|(?:i )?(?:don'?t|do not) know|no (?:answer|idea|response)"
    r"|(?:not |un)(?:answered|attempted)",
    re.IGNORECASE,
)


class Unreadable(Exception):
    """The text needs a person. The message says why."""


def clean(text: str) -> str:
    if len(text) > LONGEST_ANSWER:
        raise Unreadable(f"It is longer than {LONGEST_ANSWER} characters.")
    if "\\" in text:
        for command, plain in _TEX:
            text = command.sub(plain, text)
    text = _AS_DEGREE_SIGN.sub("°", text.translate(_SIGNS))
    if not text.isascii():
        text = _LEVEL_MINUS.sub("⁻", text)
        # Normalising alone would run these into the digits before them: 10³ as 103, 12½ as 121/2.
        text = _SUPERSCRIPT.sub(lambda power: f"^{power[0].translate(_LOWERED)}", text)
        text = _SUBSCRIPT.sub(r"_\g<0>", text)
        text = _VULGAR.sub(r" \g<0> ", text)
        text = "".join(map(_plain, unicodedata.normalize("NFKC", text))).translate(_SIGNS)
    text = _BREAKS.sub("\n", _SPACES.sub(" ", text)).strip()
    if len(text) > 2 * LONGEST_ANSWER:
        raise Unreadable("It is too long to be one answer.")
    if len(text) > 2 and text[0] == text[-1] and text[0] in "'\"":
        return text[1:-1].strip()
    return text.removeprefix("'")  # The mark that keeps a spreadsheet's cell as text.


def _plain(character: str) -> str:
    if character.isdecimal():
        return str(unicodedata.decimal(character))
    return "" if unicodedata.category(character) == "Cf" else character


def says_no_answer(cleaned: str) -> bool:
    return bool(_NO_ANSWER.fullmatch(cleaned))
