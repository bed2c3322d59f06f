"""Bank text as HTML that an LMS shows as it was written, and as XML that cannot break."""

import re
from collections.abc import Callable, Iterator
from functools import lru_cache
from html import escape
from urllib.parse import quote

from mechbank._support.richtext import paragraphs, runs

Maths = Callable[[str], str]
"""From TeX to the HTML that a system typesets."""

XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
# What Moodle would take for a cloze field, a field's place, a file's address or an emoticon.
_ACTIVE = re.compile(r"\{(?=\d*:|#)|@(?=@)|\((?=[hyn]\))")
_OPENS_MATHS = re.compile(r"\\(?=[()\[\]]|begin|end|ref|eqref)|\$(?=\$)")
_WORDS = re.compile(r"(\\text(?:rm|it|bf)?) ?\{((?:\\.|[^{}\\])*)\}")
_NOT_WORDS = re.compile(r"(\\.|[%~]|[⁻⁰¹²³⁴-⁹]+)")
_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
_NOT_IN_MATHJAX = re.compile(r"\\(?:cosec|degree)(?![A-Za-z])|\\.|%")
_FOR_MATHJAX = {r"\cosec": r"\operatorname{cosec}", r"\degree": r"{}^{\circ}", "%": r"\%"}
_STRUCTURE = re.compile(r"\\(?:left|right|q?quad)(?![A-Za-z])|\\.|[{}=]| [-+] ")
_DEPTH = {"{": 1, r"\left": 1, "}": -1, r"\right": -1}
_LONG_TEX = 50


def xml_text(text: str) -> str:
    """For an element or an attribute."""
    return escape(_NOT_IN_XML.sub("", text))


def cdata(html: str) -> str:
    return f"<![CDATA[{_NOT_IN_XML.sub('', html).replace(']]>', ']]]]><![CDATA[>')}]]>"


def _inert(html: str) -> str:
    return _ACTIVE.sub(lambda found: f"&#{ord(found[0])};", html)


def plain_html(text: str) -> str:
    # MathJax does not read a delimiter across an element.
    return _OPENS_MATHS.sub(r"<span>\g<0></span>", _inert(escape(text, quote=False)))


def attribute(text: str) -> str:
    return _inert(escape(" ".join(text.split())))


def delimited(tex: str) -> str:
    return rf"\({_inert(escape(tex, quote=False))}\)"


@lru_cache(maxsize=4096)
def equation_image(tex: str) -> str:
    """As Canvas's own editor writes maths, which shows whatever the site's feature options are."""
    # Canvas decodes the address twice.
    address, source = quote(tex, safe="").replace("%", "%25"), escape(tex)
    return (
        f'<img class="equation_image" src="/equation_images/{address}" alt="LaTeX: {source}" '
        f'data-equation-content="{source}">'
    )


def for_mathjax(tex: str) -> str:
    """Our TeX has two commands that MathJax lacks, and allows escapes in words and a bare per cent sign."""
    if "\\text" in tex:
        tex = _WORDS.sub(lambda found: _words(found[1], found[2]), tex)
    return _NOT_IN_MATHJAX.sub(lambda found: _FOR_MATHJAX.get(found[0], found[0]), tex)


@lru_cache(maxsize=256)
def _words(command: str, words: str) -> str:
    pieces = _NOT_WORDS.split(words)
    if len(pieces) == 1:
        return f"{command}{{{words}}}"
    set_apart = (_as_maths(one) if at % 2 else f"{command}{{{one}}}" for at, one in enumerate(pieces) if one)
    return f"{{{''.join(set_apart)}}}"


def _as_maths(piece: str) -> str:
    """MathJax's fonts have no raised figures, and those that it borrows are too small to tell apart."""
    power = piece.translate(_RAISED)
    return piece if power == piece else f"{{}}^{{{power}}}"


def _pieces(tex: str) -> Iterator[str]:
    """A long equation, cut before its outermost signs so that a browser can wrap it."""
    start = depth = 0
    for found in _STRUCTURE.finditer(tex) if len(tex) > _LONG_TEX else ():
        token, length = found[0].strip(), found.start() - start
        depth += _DEPTH.get(token, 0)
        enough = length > (_LONG_TEX if token in ("+", "-") else 0 if start else _LONG_TEX // 3)
        if not depth and enough and token in ("=", "+", "-", r"\quad", r"\qquad"):
            yield tex[start : found.start()]
            start = found.start()
    yield tex[start:]


def _displayed(tex: str, maths: Maths) -> str:
    pieces = (f"\\displaystyle {'{}' * bool(at)}{one}" for at, one in enumerate(_pieces(tex)))
    return f'<span style="display: block; margin: 0.4em 1.5em;">{" ".join(map(maths, pieces))}</span>'


@lru_cache(maxsize=8192)
def inline_html(text: str, maths: Maths) -> str:
    def markup(kind: str, content: str) -> str:
        if kind == "text":
            return plain_html(content)
        tex = for_mathjax(content)
        return maths(tex) if kind == "inline" else _displayed(tex, maths)

    return "<br>".join("".join(markup(*run) for run in runs(part)) for part in paragraphs(text))


def block_html(text: str, maths: Maths, lead: str = "") -> str:
    """A paragraph for each of the text's. `lead` is HTML, and opens the first."""
    return "".join(
        f"<p>{'' if at else lead}{inline_html(part, maths)}</p>\n" for at, part in enumerate(paragraphs(text))
    )
