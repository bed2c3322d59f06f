"""A small sitting with fixed givens, so that every key can be worked in the head."""

import csv

from mechbank.papers.keys import write_keys
from mechbank.papers.record import write_sitting
from mechbank.tables.roster import Student
from tests.papers.banks import add_item, empty_bank, sit

BEAM = """
id: 1A01
title: Stress in a beam
type: A
given:
  w: {one_of: [10], unit: kN/m}
  l: {one_of: [4], unit: m}
  Z: {one_of: [200000], unit: mm**3}
question: A span of {{ l }} carries {{ w }}. Its section modulus is {{ Z }}.
steps:
  M: {is: w * l**2 / 8, ask: the moment, unit: kN*m, mistakes: {ends taken as fixed: w * l**2 / 12}}
  stress: {is: M / Z, ask: the stress, unit: MPa}
"""
"""M is 20 kN·m, and the stress is 100 MPa."""

PLAN = """
title: Test
sections:
  - questions:
      - {item: 1A01, marks: 4}
      - {item: 2B01, marks: 1}
      - {item: 3C01, marks: 10}
"""
"""Q1a and Q1b have 2 marks each, Q2 has 1, and Q3a is written and has 7."""


class Room:
    def __init__(self, root, mechbank, plan=PLAN, *, beam=BEAM, ids=("001", "002", "003"), **options):
        self.root, self.mechbank, self.folder = root, mechbank, root / "sitting"
        self.bank = empty_bank(root / "bank")
        for item in ("2A01", "2B01", "3C01", "4C01", "5C01"):
            add_item(self.bank, item)
        self.set_beam(beam)
        people = [Student(one, f"Student {one}") for one in ids]
        self.sitting = sit(self.bank, plan, students=people, **options)
        write_sitting(self.folder, self.sitting)
        write_keys(self.folder, self.sitting)
        self.answers = root / "answers.csv"

    def set_beam(self, source):
        (self.bank / "deflection").mkdir(exist_ok=True)
        (self.bank / "deflection" / "beam.yaml").write_text(source)

    def keys(self, student):
        """A perfect script."""
        rows = self.table("examiner/keys.csv")
        return {row["question"]: row["key"] or row["marks"] for row in rows if row["student"] == student}

    def wrong_letter(self, student, label):
        return "B" if self.keys(student)[label] == "A" else "A"

    def grade(self, *rows, options=(), code=0):
        """With no rows, the last file is marked again."""
        if rows:
            write_rows(self.answers, rows)
        return self.run("grade", self.folder, self.answers, *options, code=code)

    def regrade(self, *options, code=0):
        return self.run("regrade", self.folder, *options, code=code)

    def run(self, *arguments, code):
        outcome = self.mechbank(*arguments, "--bank", self.bank, "--jobs", 1)
        assert outcome.code == code, outcome.err
        return outcome

    def table(self, name):
        with (self.folder / name).open(encoding="utf-8-sig", newline="") as stream:
            return list(csv.DictReader(stream))

    def marks(self, student):
        (row,) = (row for row in self.table("results/marks.csv") if row["student"] == student)
        return row

    def standing(self, student):
        row = self.marks(student)
        return float(row["total"]), float(row["pending"]), row["status"]

    def detail(self, student, label):
        rows = self.table("results/details.csv")
        (row,) = (row for row in rows if (row["student"], row["question"]) == (student, label))
        return row

    def outcome(self, student, label):
        row = self.detail(student, label)
        return row["verdict"], float(row["marks"]) if row["marks"] else None

    def decide(self, student, label, **cells):
        """Fill in the row of review.csv, or add one."""
        rows = self.table("review.csv")
        found = [row for row in rows if (row["student"], row["question"]) == (student, label)]
        if not found:
            rows += (found := [{"student": student, "question": label}])
        found[0].update(cells)
        write_rows(self.folder / "review.csv", rows)

    def files(self):
        paths = (path for path in self.folder.rglob("*") if path.is_file() and path.name != ".lock")
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}


def row(student, **answers):
    return {"student": student, **answers}


def write_rows(path, rows):
    with path.open("w", encoding="utf-8", newline="") as stream:
        writer = csv.DictWriter(stream, list(dict.fromkeys(name for one in rows for name in one)))
        writer.writeheader()
        writer.writerows(rows)
    return path
