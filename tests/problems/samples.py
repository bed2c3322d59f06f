"""Small templates for the engine's tests, apart from the shipped bank."""

from mechbank.problems.template import parse_template

STRUT = """\
id: X1
title: A strut
type: A
given:
  d:    {from: 40, to: 80, step: 5, unit: mm, example: 60}
  l:    {from: 2, to: 4, step: 0.25, unit: m, example: 250 cm}
  ends: {one_of: [pinned-pinned, fixed-pinned, fixed-free], example: fixed-pinned}
  E:    {one_of: [200, 205, 210], unit: GPa, example: 200}
  fos:  {one_of: [2, 3, 4], example: 3}
require:
  - l_e / (d / 4) >= 100
question: >
  A strut {{ l }} long, of {{ d }} diameter, is {{ ends }}. Take $E = {{ E }}$ and a factor of {{ fos }}.
steps:
  l_e: effective_length(l, ends)
  I: circle_second_moment(d)
  P_E:
    is: euler_load(E, I, l_e)
    ask: the Euler load
    unit: kN
    example: 401.841
  P_safe:
    is: P_E / fos
    ask: the safe load
    unit: kN
    example: 133.947
    mistakes: {safety-factor-left-out: P_E}
"""

FORMULA = """\
id: X2
title: Euler's load
type: B
symbols: {E: 200 GPa, I: 4e6 mm**4, l: 3 m}
question: The Euler load of a column fixed at both ends is
choice:
  pattern: <factor> * pi**2 * E * I / l**<power>
  equals: euler_load(E, I, effective_length(l, 'fixed-fixed'))
  slots:
    factor: {right: 4, wrong: {ends ignored: 1, factor not squared: 2}}
    power: {right: 2, wrong: {length not squared: 1, length cubed: 3}}
"""

WORDED = """\
id: X3
title: Names
type: B
cases:
  strut:
    question: A member in axial compression is a
    choice: {right: strut, wrong: [tie, beam, rod, shaft, spring, girder, cantilever]}
  tie:
    question: A member in axial tension is a
    choice: {right: tie, wrong: [strut, beam, shaft]}
"""


def edited(source, *pairs):
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in source
        source = source.replace(old, new)
    return source


def template(source=STRUT, *pairs):
    return parse_template(edited(source, *pairs), "sample.yaml", "columns")


def one_step(expression, given="x: {from: 2, to: 9, step: 1, unit: mm, example: 3}", settings="unit: mm"):
    return template(
        f"id: X4\ntitle: T\ntype: A\ngiven:\n  {given}\nquestion: Take {{{{ x }}}}.\n"
        f"steps:\n  y: {{is: '{expression}', ask: y, {settings}}}\n"
    )


def bank_of(folder, *sources):
    (folder / "columns").mkdir(parents=True, exist_ok=True)
    for index, source in enumerate(sources):
        (folder / "columns" / f"item{index}.yaml").write_text(source, encoding="utf-8")
    return folder
