"""How often the class report points at an honest, even class, and how often it finds a copier.

    python -m benchmarks.false_alarms [--classes 100] [BLUEPRINT:STUDENTS[:VERSIONS]]...

Each sitting is set once, and then sat by many simulated classes.
"""

import argparse
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory

from mechbank.marking.gathering import read_scripts
from mechbank.marking.grading import Order, mark_class
from mechbank.marking.report import report_on
from mechbank.problems.bank import open_bank
from tests.marking.simulation import simulate, write_answers
from tests.papers.banks import sit, students

SITTINGS = ("final:300", "final:50", "mid-semester:120:4", "quiz:100")
COPIERS = 3


def report_of(sitting, people):
    with TemporaryDirectory() as scratch:
        order = Order((write_answers(Path(scratch, "answers.csv"), sitting, people),))
        return report_on(mark_class(Path(scratch), sitting, order, read_scripts, {}))


def measure(sitting, classes):
    counts = Counter()
    for seed in range(classes):
        report = report_of(sitting, simulate(sitting, f"honest {seed}"))
        counts["listed"] += bool(report.likenesses)
        counts["harder"] += bool(report.harder)
        counts["key"] += any(one.warning for one in report.questions)
    for seed in range(max(1, classes // 10)):
        people = simulate(sitting, f"copied {seed}", copiers=COPIERS)
        listed = {one.script.student for one in report_of(sitting, people).likenesses}
        counts["copiers"] += COPIERS
        counts["found"] += sum(one.paper.student in listed for one in people if one.copied_from)
    return counts


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sittings", nargs="*", default=SITTINGS)
    parser.add_argument("--classes", type=int, default=100)
    parser.add_argument("--bank", type=Path)
    options = parser.parse_args()
    print(
        "| Sitting | Honest classes | Anyone listed | Variant called harder | Key doubted | Copiers found |"
    )
    print("|---|---|---|---|---|---|")
    for name in options.sittings:
        blueprint, size, *versions = name.split(":")
        dealt = int(versions[0]) if versions else None
        sitting = sit(open_bank(options.bank).path, blueprint, students=students(int(size)), versions=dealt)
        counts = measure(sitting, options.classes)
        cells = name, options.classes, counts["listed"], counts["harder"], counts["key"]
        print("|", " | ".join(map(str, cells)), f"| {counts['found']} of {counts['copiers']} |", flush=True)


if __name__ == "__main__":
    main()
