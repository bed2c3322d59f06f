"""Small made-up banks, so that these tests do not hang on the wording of the shipped one."""

import shutil

from mechbank._support.resources import PACKAGED_BANK
from mechbank.papers.assemble import assemble
from mechbank.papers.blueprint import load_blueprint, parse_blueprint
from mechbank.papers.course import load_course
from mechbank.problems.bank import Bank
from mechbank.tables.roster import Student

TOPICS = {1: "deflection", 2: "columns", 3: "torsion", 4: "curved-bars", 5: "springs", 6: "thin-shells"}

_ROD = """
given:
  W: {from: 11, to: 97, step: 1, unit: kN, example: 20}
  d: {from: 21, to: 59, step: 1, unit: mm, example: 40}
question: A rod of {{ d }} diameter is pulled with {{ W }}.
steps:
  A: {is: pi * d**2 / 4, ask: the area, unit: mm**2, mistakes: {radius taken for diameter: pi * d**2}}
  stress: {is: W / A, ask: the stress, unit: MPa, weight: 2, mistakes: {load halved: right / 2}}
"""
_BODIES = {
    "A": _ROD,
    "B": """
question: Which of these is a unit of stress?
choice: {right: the pascal, wrong: [the newton, the joule, the watt]}
explanation: Stress is force over area.
""",
    "C": _ROD
    + """
written: Derive the stress in a rod.
rubric:
  - {point: Cuts the rod, marks: 3}
  - {point: Balances the forces, marks: 4}
""",
}


def add_item(bank, item, more="", topic=None):
    """The id gives the unit and type: 2A03."""
    path = bank / (topic or TOPICS[int(item[0])]) / f"{item}.yaml"
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(f"id: {item}\ntitle: Item {item}\ntype: {item[1]}\n{more}{_BODIES[item[1]]}")
    return path


def empty_bank(path):
    path.mkdir(parents=True)
    shutil.copy(PACKAGED_BANK / "course.yaml", path)
    return path


def full_bank(path):
    """Enough for the three shipped blueprints, with twins, give-aways and extras to avoid."""
    empty_bank(path)
    for unit in TOPICS:
        for kind, count in {"A": 8, "B": 9, "C": 2}.items():
            for number in range(1, count + 1):
                add_item(path, f"{unit}{kind}0{number}")
        add_item(path, f"{unit}B01", f"twins: [{unit}B02]\n")
        add_item(path, f"{unit}A01", f"twins: [{unit}A02]\n")
        add_item(path, f"{unit}C01", f"gives_away: [{unit}B03, {unit}A03, {unit % 6 + 1}B04]\n")
        add_item(path, f"{unit}A99", "extra: true\n")
    return path


def students(count, first=1):
    return [Student(f"{4200 + number:06}", f"Student {number:03}") for number in range(first, first + count)]


def write_roster(path, people):
    path.write_text("id,name\n" + "".join(f"{one.id},{one.name}\n" for one in people), encoding="utf-8")
    return path


def sit(bank_path, blueprint, seed="1", **options):
    """`blueprint` is a name, or the text of one."""
    bank = Bank(bank_path)
    plan = parse_blueprint(blueprint, "plan.yaml") if ":" in blueprint else load_blueprint(blueprint, bank)
    return assemble(bank, load_course(bank_path), plan, seed=seed, **options)


def one_section(*questions, top="", section=""):
    """A blueprint whose first question is on line 4, if `top` and `section` are empty."""
    lines = "".join(f"      - {question}\n" for question in questions)
    return f"title: Test\nsections:\n  - questions:\n{lines}    {section}\n{top}\n"


def items_of(version):
    return [item for section in version.sections for question in section.questions for item in question.items]


def ids_of(version):
    return [item.variant.item for item in items_of(version)]


def only(sitting):
    (version,) = sitting.versions.values()
    return version
