"""Speed and memory against their limits. `scripts/benchmark [WORK...]` exits 1 if a limit is missed."""

import argparse
import statistics
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import NamedTuple

from anastruct import SystemElements

from benchmarks.measuring import Cost, mechbank, pdflatex_seconds
from benchmarks.simulated_sheets.sheets import simulate_sheet
from mechbank._support.resources import PACKAGED_BANK
from mechbank.mechanics.beams import Beam, DistributedLoad, Pin, PointLoad, Roller
from mechbank.papers.record import read_sitting
from mechbank.problems.bank import Bank
from mechbank.problems.generate import draw_variant
from tests.marking.simulation import simulate, write_answers

SEEDS = ("1", "2", "3")
"""Each gives a final of other items."""
GIGABYTE = 1000
UNITS = "units"


class Figure(NamedTuple):
    work: str
    value: float
    limit: float | None
    unit: str = UNITS
    """A value in units is given in seconds of CPU, and divided by the baseline when it is printed."""


class Benchmark:
    def __init__(self, folder: Path) -> None:
        self.folder, self.sittings = folder, 0

    def make(self, students: int, *options: object, seed: str = SEEDS[0]) -> tuple[Path, Cost]:
        self.sittings += 1
        roster, out = self.folder / "roster.csv", self.folder / f"sitting-{self.sittings}"
        roster.write_text("id,name\n" + "".join(f"{n:06},Student {n:03}\n" for n in range(1, students + 1)))
        return out, mechbank("make", "final", "--roster", roster, "--seed", seed, "--out", out, *options)

    def further(self, fewer: Cost, more: Cost, count: int) -> float:
        return (more.cpu - fewer.cpu) / count

    def papers(self) -> Iterator[Figure]:
        papers, solutions = [], []
        for seed in SEEDS:
            (few, few_cost), (many, many_cost) = (self.make(n, "--jobs", 1, seed=seed) for n in (5, 30))
            papers.append(self.further(few_cost, many_cost, 25))
            costs = [mechbank("print", out, "--solutions", "--jobs", 1) for out in (few, many)]
            solutions.append(self.further(*costs, 25))
        yield Figure("A final paper, with its key and answer sheet", sum(papers) / len(SEEDS), 1.3)
        yield Figure("Its worked solutions", sum(solutions) / len(SEEDS), 4)

    def copies(self) -> Iterator[Figure]:
        costs = [self.make(students, "--versions", 4, "--jobs", 1)[1] for students in (100, 1000)]
        yield Figure("One more named copy, with its answer sheet", self.further(*costs, 900), 0.05)

    def variants(self, count: int = 30) -> Iterator[Figure]:
        templates = Bank(PACKAGED_BANK).templates()

        def draw(students: range) -> None:
            for template in templates:
                for student in students:
                    draw_variant(template, "1", str(student), objective=bool(template.objective_answers))

        draw(range(-2, 0))
        seconds = _seconds(lambda: draw(range(count))) / count / len(templates)
        yield Figure("One variant with its options, mean over the bank", seconds, 0.005)

    def beam(self) -> Iterator[Figure]:
        for ours, theirs in zip(_our_beam(), _anastruct_beam(), strict=True):
            assert abs(ours / theirs - 1) < 0.01, "the two solvers must be doing the same job"
        ratio = _seconds(_our_beam, 2000) / _seconds(_anastruct_beam, 200)
        yield Figure("A beam with three loads", ratio, 0.1, "of anaStruct's time")

    def export(self) -> Iterator[Figure]:
        for system in ("moodle", "canvas"):
            out = self.folder / system
            cost = mechbank("export", system, "final", "--variants", 100, "--seed", SEEDS[0], "--out", out)
            yield Figure(f"A final's items, 100 variants each, for {system.title()}", cost.cpu, 60)
            yield Figure("  peak memory", cost.megabytes, GIGABYTE, "MB")

    def scan(self) -> Iterator[Figure]:
        for kind in ("scanned", "photographed"):
            costs, counts = [], []
            for students in (4, 24):
                out, _ = self.make(students, "--versions", 1)
                sitting, pictures = read_sitting(out), out / "pictures"
                pictures.mkdir()
                for place in range(students):
                    list(simulate_sheet(out, sitting, place, 1, pictures, photograph=kind == "photographed"))
                counts.append(len(list(pictures.iterdir())))
                costs.append(mechbank("scan", out, pictures, "--jobs", 1))
            yield Figure(f"Reading a simulated {kind} page", self.further(*costs, counts[1] - counts[0]), 1)

    def start(self) -> Iterator[Figure]:
        for command in ("--help", "list"):
            yield Figure(f"mechbank {command}", min(mechbank(command).wall for _ in range(5)), None, "s")

    def scale(self) -> Iterator[Figure]:
        for students in (100, 1000):
            out, cost = self.make(students)
            yield Figure(f"{students:,} finals on every core: CPU for each", cost.cpu / students, 1.3)
            yield Figure("  by the clock", cost.wall, None, "s")
            yield Figure("  peak memory", cost.megabytes, GIGABYTE, "MB")
            yield Figure("  all.pdf", (out / "students" / "all.pdf").stat().st_size / 1e6, None, "MB")
        sitting = read_sitting(out)
        cost = mechbank("grade", out, write_answers(out / "simulated.csv", sitting, simulate(sitting, 1)))
        yield Figure("Marking those 1,000, from simulated answers", cost.cpu, 25)
        yield Figure("  peak memory", cost.megabytes, GIGABYTE, "MB")


def _seconds(work: Callable[[], object], times: int = 1) -> float:
    start = time.process_time()
    for _ in range(times):
        work()
    return (time.process_time() - start) / times


def _our_beam() -> tuple[float, float, float]:
    loads = [PointLoad(2, 30e3), PointLoad(4.5, 20e3), DistributedLoad(0, 6, 10e3, 10e3)]
    beam = Beam(6.0, 2e7, [Pin(0), Roller(6)], loads=loads)
    return beam.reaction(0), beam.reaction(6), abs(beam.greatest_deflection().value)


def _anastruct_beam() -> tuple[float, float, float]:
    frame = SystemElements(EI=2e7)
    for start, end in ((0, 2), (2, 4.5), (4.5, 6)):
        frame.q_load(-10e3, frame.add_element([[start, 0], [end, 0]]))
    frame.add_support_hinged(1)
    frame.add_support_roll(4)
    frame.point_load(2, Fy=-30e3)
    frame.point_load(3, Fy=-20e3)
    frame.solve()
    left, right = (abs(frame.get_node_results_system(node)["Fy"]) for node in (1, 4))
    return left, right, max(abs(one["wtot"]).max() for one in frame.get_element_results(0, verbose=True))


def main() -> None:
    works = ("papers", "copies", "variants", "beam", "export", "scan", "start", "scale")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", nargs="*", help=f"any of {', '.join(works)}; by default, all")
    chosen, missed = parser.parse_args().work or works, False
    if not set(chosen) <= set(works):
        parser.error(f"choose from {', '.join(works)}")
    with tempfile.TemporaryDirectory() as folder:
        benchmark, baselines = Benchmark(Path(folder)), [pdflatex_seconds(Path(folder))]
        for work in chosen:
            for figure in getattr(benchmark, work)():
                if figure.unit == UNITS:
                    # A shared machine's speed drifts, so the baseline is timed on each side of the work.
                    baselines.append(pdflatex_seconds(Path(folder)))
                    figure = figure._replace(value=figure.value / statistics.mean(baselines[-2:]))
                over = figure.limit is not None and figure.value > figure.limit
                limit = "" if figure.limit is None else f"{'OVER' if over else 'at most'} {figure.limit:g}"
                print(f"{figure.work:<54}{figure.value:>9.3g} {figure.unit:<21}{limit}", flush=True)
                missed |= over
    print(
        f"One unit, a pdflatex run on paper.tex, was {min(baselines):.3f} to {max(baselines):.3f} s of CPU."
    )
    sys.exit(missed)


if __name__ == "__main__":
    main()
