"""From a text file's bytes to its characters."""

import codecs
import re

from mechbank._support.errors import InputError
from mechbank.tables.sheet import quoted

_MARKS = (
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ["cp1252", "mac_roman", "cp932", "cp936", "cp949", "cp950", "cp874"] + [
    f"cp{page}" for page in (1250, 1251, 1253, 1254, 1255, 1256, 1257)
]
# What other code pages look like when they are read as Western European.
_NOT_WESTERN = re.compile(r"[À-ÿ]{4}|[\ufffd¤¦¨¬¯¸ƒ†‡ˆ‰‹›˜]|[a-z][À-ÖØ-ÞŽŠŸŒ]|[A-Za-z][¡-¬¹³¿][a-z]{2}")
_SAVE_AS_UTF8 = "Save it again as 'CSV UTF-8' or as an .xlsx workbook"
_SAMPLE_LINES = 200


def decode(content: bytes) -> tuple[str, list[str]]:
    """The text, and a notice if its encoding had to be guessed."""
    declared = _declared_encoding(content)
    notices: list[str] = []
    try:
        text = content.decode(declared or "utf-8")
    except UnicodeDecodeError as error:
        if declared:
            raise _damaged(content[: error.start].count(b"\n") + 1) from error
        text, notices = _from_code_page(content)
    text = text.rstrip("\x00\x1a")
    if 0 < text.count("\x00") <= 2 and "\n" in text:
        raise _damaged(text.count("\n", 0, text.index("\x00")) + 1)
    if "\x00" in text:
        raise InputError("is not a CSV file, a TSV file or an .xlsx workbook", _SAVE_AS_UTF8)
    return text.lstrip("\ufeff"), notices


def _declared_encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    start = content[:200].rstrip(b"\x00")
    even, odd = start[0::2].count(0), start[1::2].count(0)
    if max(even, odd) > len(start) / 8 > 4 * min(even, odd):
        return "utf-16-be" if even > odd else "utf-16-le"
    return ""


def _from_code_page(content: bytes) -> tuple[str, list[str]]:
    lines = [(number, line) for number, line in enumerate(content.splitlines(), 1) if not line.isascii()]
    sample = lines[:_SAMPLE_LINES]
    legacy = [number for number, line in sample if not _is_utf8(line)]
    joined = b"\n".join(line[:500] for _, line in sample)
    if len(legacy) < 0.9 * len(sample) or _is_nearly_utf8(joined):
        raise _damaged(legacy[0] if legacy else next(n for n, line in lines if not _is_utf8(line)))
    encoding = _likeliest_code_page(joined)
    number, line = sample[0]
    start = max(0, next(index for index, byte in enumerate(line) if byte > 127) - 20)
    notice = (
        f"is not UTF-8, so it was read as {encoding}, in which line {number} has "
        f"{quoted(line[start:].decode(encoding, 'replace'))}. If that is wrong: {_SAVE_AS_UTF8.lower()}"
    )
    return content.decode(encoding, "replace"), [notice]


def _likeliest_code_page(sample: bytes) -> str:
    # A detector errs on a few accented names, so the commonest code page stands unless it reads badly.
    if not _NOT_WESTERN.search(sample.decode("cp1252", "replace")):
        return "cp1252"
    from charset_normalizer import from_bytes

    best = from_bytes(sample, cp_isolation=_CODE_PAGES).best()
    return best.encoding if best else "cp1252"


def _is_utf8(line: bytes) -> bool:
    return line.decode("utf-8", "ignore").encode() == line


def _is_nearly_utf8(sample: bytes) -> bool:
    """Text in a code page seldom forms UTF-8's sequences, so many of them mean UTF-8 with a stray byte."""
    text = sample.decode("utf-8", "replace")
    broken = text.count("\ufffd")
    return sum(not character.isascii() for character in text) - broken >= 3 * broken > 0


def _damaged(line: int) -> InputError:
    return InputError(
        "the text here is damaged, or in another encoding than the rest",
        f"Retype this line. {_SAVE_AS_UTF8}",
        place=f"line {line}",
    )
