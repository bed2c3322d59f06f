"""The TeX commands that rich text may use. Anything else is refused."""

from typing import Literal

Kind = Literal[
    "letter", "number", "ordinary", "function", "large", "binary", "relation", "open", "close", "punctuation"
]
Slant = Literal["italic", "upright", "bold"]


def _table(pairs: str) -> dict[str, str]:
    words = pairs.split()
    return dict(zip(words[::2], words[1::2], strict=True))


_GREEK = _table(
    r"""\alpha α \beta β \gamma γ \delta δ \epsilon ϵ \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ
    \iota ι \kappa κ \lambda λ \mu μ \nu ν \xi ξ \pi π \rho ρ \varrho ϱ \sigma σ \varsigma ς \tau τ
    \upsilon υ \phi ϕ \varphi φ \chi χ \psi ψ \omega ω \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π
    \Sigma Σ \Upsilon Υ \Phi Φ \Psi Ψ \Omega Ω"""
)
_BY_KIND: dict[Kind, dict[str, str]] = {
    "letter": _GREEK,
    "ordinary": _table(
        r"""\infty ∞ \partial ∂ \nabla ∇ \ell ℓ \prime ′ \degree ° \angle ∠ \triangle △ \ldots … \dots …
        \cdots ⋯ \% % \$ $ \& & \# # \_ _ \vert | \| ‖ \Vert ‖ \uparrow ↑ \downarrow ↓ / / | |"""
    ),
    "large": _table(r"\int ∫ \iint ∬ \oint ∮ \sum ∑ \prod ∏"),
    "binary": _table(r"+ + - − * ∗ \times × \cdot ⋅ · ⋅ \div ÷ \pm ± \mp ∓ \ast ∗ \circ ∘"),
    "relation": _table(
        r"""= = < < > > : : \lt < \gt > \le ≤ \leq ≤ \ge ≥ \geq ≥ \leqslant ⩽ \geqslant ⩾ \ne ≠ \neq ≠
        \approx ≈ \simeq ≃ \sim ∼ \equiv ≡ \propto ∝ \ll ≪ \gg ≫ \to → \rightarrow → \leftarrow ←
        \Rightarrow ⇒ \implies ⟹ \Leftrightarrow ⇔ \iff ⟺ \therefore ∴ \perp ⟂ \parallel ∥ \in ∈ \mid ∣"""
    ),
    "open": _table(r"( ( [ [ \{ { \lbrace { \langle ⟨ \lceil ⌈ \lfloor ⌊ \lvert |"),
    "close": _table(r") ) ] ] \} } \rbrace } \rangle ⟩ \rceil ⌉ \rfloor ⌋ \rvert | ! !"),
    "punctuation": _table(", , ; ;"),
}
_FUNCTIONS = "sin cos tan cot sec csc cosec arcsin arccos arctan sinh cosh tanh ln log exp max min lim"

SYMBOLS: dict[str, tuple[str, Kind]] = {
    # A symbol may also be typed as itself.
    **{text: (text, kind) for kind, table in _BY_KIND.items() for text in table.values()},
    **{token: (text, kind) for kind, table in _BY_KIND.items() for token, text in table.items()},
    **{f"\\{name}": (name, "function") for name in _FUNCTIONS.split()},
}
BRACKETS = frozenset("()[]{}⟨⟩⌈⌉⌊⌋|‖")
SPACES = {
    r"\,": 1 / 6,
    r"\:": 2 / 9,
    r"\;": 5 / 18,
    r"\!": -1 / 6,
    "\\ ": 0.25,
    "~": 0.25,
    "\u00a0": 0.25,
    r"\quad": 1.0,
    r"\qquad": 2.0,
}
"""In ems."""
ACCENTS = {
    r"\bar": "\u0304",
    r"\overline": "\u0305",
    r"\hat": "\u0302",
    r"\tilde": "\u0303",
    r"\dot": "\u0307",
    r"\ddot": "\u0308",
    r"\vec": "\u20d7",
}
BIG_BRACKETS = {
    f"\\{name}{side}": height
    for name, height in {"big": 1.15, "Big": 1.6, "bigg": 2.1, "Bigg": 2.6}.items()
    for side in ("", "l", "r")
}
"""Their heights in ems."""
FRACTIONS = {r"\frac": None, r"\dfrac": True, r"\tfrac": False}
"""Whether each is set as in a displayed equation; None follows its surroundings."""
STYLES = {r"\displaystyle": True, r"\textstyle": False}
MATHS_SLANTS: dict[str, Slant] = {r"\mathrm": "upright", r"\mathit": "italic", r"\mathbf": "bold"}
TEXT_SLANTS: dict[str, Slant] = {
    r"\text": "upright",
    r"\textrm": "upright",
    r"\textit": "italic",
    r"\textbf": "bold",
}
COMMANDS = (
    *(token for token in SYMBOLS if token.startswith("\\")),
    *SPACES,
    *ACCENTS,
    *BIG_BRACKETS,
    *FRACTIONS,
    *STYLES,
    *MATHS_SLANTS,
    *TEXT_SLANTS,
    r"\sqrt",
    r"\left",
    r"\right",
    r"\operatorname",
)
