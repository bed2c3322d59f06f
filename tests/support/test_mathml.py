from xml.etree import ElementTree

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mechbank._support.errors import InputError
from mechbank._support.mathml import tex_to_mathml, tex_to_plain
from mechbank._support.tex import MAX_DEPTH, MAX_LENGTH
from mechbank._support.tex_symbols import COMMANDS

ARGUMENTS = {
    "mfrac": 2,
    "mroot": 2,
    "msub": 2,
    "msup": 2,
    "munder": 2,
    "mover": 2,
    "msubsup": 3,
    "munderover": 3,
}
TAGS = {*ARGUMENTS, "math", "mrow", "mi", "mn", "mo", "mtext", "mspace", "msqrt", "mstyle"}


def outline(tex):
    """The MathML's shape, without its rows and attributes."""

    def shape(element):
        tag = element.tag.split("}")[1]
        inside = element.text or " ".join(shape(child) for child in element)
        return inside if tag in ("math", "mrow") else f"{tag}({inside})"

    return shape(ElementTree.fromstring(tex_to_mathml(tex)))


@pytest.mark.parametrize(
    ("tex", "plain"),
    [
        (r"\frac{W l^3}{3EI}", "Wl³/(3EI)"),
        (r"\sigma_\text{hoop} = \frac{pd}{2t}", "σ_hoop = pd/(2t)"),
        (r"\sqrt{\frac{I}{A}}", "√(I/A)"),
        (r"\sqrt[3]{16T}", "∛(16T)"),
        (r"\sqrt{2}\,l", "√2 l"),
        (r"\sqrt{2}l", "√2 l"),
        (r"\frac{a+b}{c-d}", "(a + b)/(c − d)"),
        (r"\frac{1}{2} W \delta", "(1/2)Wδ"),
        (r"\frac{\frac{a}{b}}{c}", "(a/b)/c"),
        (r"a / \frac{b}{c}", "a/(b/c)"),
        (r"{\frac{a}{b}}^2", "(a/b)²"),
        (r"x = -1.5 \times 10^{-3}\,\text{mm}", "x = −1.5 × 10⁻³ mm"),
        (r"M_A x - W\langle x-a \rangle^2", "M_A x − W⟨x − a⟩²"),
        (r"EI y'' = M", "EIy′′ = M"),
        (r"2\sin\theta \cos 30^\circ", "2 sin θ cos 30°"),
        (r"x^{3/2} + d_1", "x^(3/2) + d₁"),
        (r"\int_0^l M\,dx", "∫₀^l M dx"),
        (r"\bar{y}", "y\u0304"),
    ],
)
def test_plain_text_keeps_the_meaning(tex, plain):
    assert tex_to_plain(tex) == plain


@pytest.mark.parametrize(
    ("tex", "shape"),
    [
        (r"\frac12", "mfrac(mn(1) mn(2))"),
        (r"12.5^23", "msup(mn(12.5) mn(2)) mn(3)"),
        (r"2pt", "mn(2) mi(p) mi(t)"),
        (r"x^2_a", "msubsup(mi(x) mi(a) mn(2))"),
        (r"\sqrt[3]{x}", "mroot(mi(x) mn(3))"),
        (r"\sum_i^n", "munderover(mo(∑) mi(i) mi(n))"),
        (r"\left. a \right|", "mi(a) mo(|)"),
        (r"\mathrm{kN}", "mi(kN)"),
        (r"a<b \text{<b>&amp;}", "mi(a) mo(<) mi(b) mtext(<b>&amp;)"),
    ],
)
def test_mathml_follows_texs_reading(tex, shape):
    assert outline(tex) == shape


@pytest.mark.parametrize(
    ("tex", "said"),
    [
        (r"\href{javascript:alert(1)}{x}", r"\href is not a known command"),
        (r"\input{secrets}", r"\input is not a known command"),
        (r"\sigam", r"Did you mean '\sigma'"),
        (r"\frac{a}", r"\frac has nothing to act on"),
        ("{a", "a } is missing"),
        ("a}", "a } is out of place"),
        (r"\left( a", r"a \right is missing"),
        (r"a \right)", r"\right is out of place"),
        (r"\left x \right)", "needs a bracket"),
        ("a^b^c", "twice"),
        (r"a \\ b", "its own $$"),
        (r"\text{\alpha}", "cannot stand inside"),
        ("\x0crac{a}{b}", "single quotes"),
        ("\ud800", "cannot be printed"),
        ("a\\", "is not a known command"),
        ("x" * (MAX_LENGTH + 1), "over the limit"),
        ("{" * 2000, "over the limit"),
        (r"\sqrt" * 700, "over the limit"),
        (r"\displaystyle" * 300, "over the limit"),
    ],
    ids=lambda value: ascii(value[:20]),
)
def test_what_cannot_be_set_is_refused(tex, said):
    with pytest.raises(InputError) as refusal:
        tex_to_mathml(tex)
    assert said in str(refusal.value)


def test_the_deepest_nesting_allowed_is_converted():
    depth = MAX_DEPTH // 2 - 1
    assert tex_to_plain(r"\frac{1}{a+" * depth + "b" + "}" * depth).count("/") == depth


pieces = st.sampled_from([*"{}{}^_'[]()<>&\" .1x-", *COMMANDS[-40:], r"\sum", r"\sin", r"\circ"])


@settings(max_examples=400)
@given(st.lists(pieces | st.characters(), max_size=8).map(" ".join))
def test_any_text_is_refused_or_becomes_sound_mathml(tex):
    try:
        markup = tex_to_mathml(tex)
    except InputError:
        return
    assert "\n" not in tex_to_plain(tex)
    for element in ElementTree.fromstring(markup).iter():
        tag = element.tag.split("}")[1]
        assert tag in TAGS
        assert len(element) == ARGUMENTS.get(tag, len(element))
