"""A small made-up bank with the cases that trouble an LMS."""

import csv

from tests.papers.banks import add_item, empty_bank

HOSTILE = r"]]> <b>&nbsp; a <b c {1:SA:=x} {#1} ~ # } \( @@PLUGINFILE@@/x (y) \$\$ end"

_ITEMS = {
    "edges": """
type: A
given:
  W: {from: 11, to: 97, step: 1, unit: kN, example: 20}
question: A beam carries {{ W }}.
steps:
  nil: {is: W - W, ask: the shear at the middle, unit: kN, sign: upward positive, absolute: 0.05}
  plates: {is: 100 + W / (1 kN), ask: the number of plates, unit: '', whole: true}
  thrust: {is: -W, ask: the force in the strut, unit: kN, sign: tension positive}
  sag: {is: 2 * W, ask: the reaction, unit: kN, also: {rough rule: 1.1 * right}, tolerance: 0.01}
""",
    "strain": """
type: A
given:
  s: {one_of: [9], unit: MPa, example: 9}
  E: {one_of: [200], unit: GPa, example: 200}
question: A bar of modulus {{ E }} carries {{ s }}.
steps:
  strain: {is: s / E, ask: the strain, unit: '', mistakes: {load doubled: 2 * right}}
""",
    "slope": """
type: A
given:
  y: {from: 3, to: 9, step: 1, unit: mm, example: 4}
question: A line rises {{ y }} in a metre.
steps:
  slope: {is: y / (1 m), ask: 'the slope, in radians', unit: rad}
""",
    "formula": r"""
type: B
question: Which is the bending stress, if $M < 5\,Z$?
choice:
  right: '$\frac{M}{Z}$'
  wrong: {inverted: '$\frac{Z}{M}$', small letter: '$\frac{M}{z}$', product: '$M Z$'}
explanation: It is the moment over the modulus.
""",
    "shared": """
type: C
given:
  W: {from: 11, to: 97, step: 1, unit: kN, example: 20}
written: Explain why a pull of {{ W }} is shared equally by two ropes.
rubric: [{point: Uses symmetry, marks: 2}]
steps:
  T: {is: W / 2, ask: the tension in each, unit: kN}
""",
    "leaning": """
type: C
given:
  W: {from: 11, to: 97, step: 1, unit: kN, example: 20}
  n: {one_of: [2, 4], example: 2}
written: State how ropes share a pull.
rubric: [{point: Equally, marks: 2}]
question: A hoist lifts {{ W }}.
steps:
  T: {is: W / n, ask: 'the tension in each of {{ n }} ropes', unit: kN}
  pair: {is: 2 * T, ask: the pull of two ropes, unit: kN}
  spare: {is: W - T + 0 * pair, ask: 'what is left if it breaks, of {{ n }}', unit: kN}
""",
    "hostile": f"""
type: A
given:
  W: {{from: 11, to: 97, step: 1, unit: kN, example: 20}}
question: "{{% raw %}}{HOSTILE.replace(chr(92), 2 * chr(92))}{{% endraw %}} {{{{ W }}}} ${{1:SA:=x}}$"
steps:
  P: {{is: W, ask: the load, unit: kN, mistakes: {{'a }} b ~ c # d <i> &amp; e\\': 2 * right}}}}
  Q: {{is: 3 * P, ask: thrice that, unit: kN}}
""",
}
_TITLES = {"hostile": "a <b c / d & ]]> " + "long " * 15}


def small_bank(path):
    """1A01 asks an area and then a stress; 1C01 has a written part before them."""
    empty_bank(path)
    for item in ("1A01", "1A02", "1B01", "1B02", "1C01"):
        add_item(path, item)
    for item, body in _ITEMS.items():
        source = f"id: {item}\ntitle: '{_TITLES.get(item, item)}'{body}"
        (path / "deflection" / f"{item}.yaml").write_text(source, encoding="utf-8")
    return path


def rows_of(path):
    with path.open(encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def keys_of(folder):
    """The rows of keys.csv for each variant code."""
    keys, first = {}, {}
    for row in rows_of(folder / "examiner" / "keys.csv"):
        label = first.setdefault((row["paper"], row["item"], row["kind"]), row["question"])
        keys.setdefault(f"{row['paper']}-{label}", []).append(row)
    return keys
