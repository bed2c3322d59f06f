"""How well simulated answer sheets are read.

    python -m benchmarks.scan_accuracy [--sheets N] [--seed S] [--jobs N]

Every other sheet is photographed and the rest are scanned; one in five has no name, and a grid for an id.
It exits 1 if an answer is misread, or if too many go to review. The reader was tuned on seeds under 9002.
"""

import argparse
import sys
import tempfile
import time
from collections import Counter, defaultdict
from dataclasses import dataclass, field, replace
from functools import cache, partial
from pathlib import Path

from benchmarks.simulated_sheets.sheets import SimulatedPage, simulate_sheet
from benchmarks.simulated_sheets.sittings import simulated_sitting
from mechbank._support.workers import Failure, job_count, run_all
from mechbank.papers.sitting import Sitting
from mechbank.scanning.ledger import Finding
from mechbank.scanning.reading import Issued, read_page
from mechbank.scanning.sheets import write_answer_sheets

MOST_TO_REVIEW = {"grey scans": 0.01, "photographs": 0.03}
SOURCES = (*MOST_TO_REVIEW, "black and white")
"""A scan in black and white sends its blanks to review, so it has no such limit."""


@dataclass
class Tally:
    """Counts of answers, by the names of the groups that they fall in."""

    answers: Counter[str] = field(default_factory=Counter)
    reviewed: Counter[str] = field(default_factory=Counter)
    misreadings: list[str] = field(default_factory=list)
    pages: Counter[str] = field(default_factory=Counter)
    seconds: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))

    def add(self, page: SimulatedPage, finding: Finding, seconds: float) -> None:
        """All the answers on a page that was not read count as sent to review."""
        source = page.conditions.source
        self.pages.update([source, finding.status])
        self.seconds[source] += seconds
        for label, meant in page.meant.items():
            groups = [source]
            if source in MOST_TO_REVIEW:
                groups += [*page.conditions.names(), page.hand.tool, page.hand.style, meant.event]
            self.answers.update(groups)
            reading = finding.readings.get(label)
            if reading is None or reading.doubt:
                self.reviewed.update(groups)
            elif reading.text != meant.text:
                self.misreadings.append(f"{page.path.name} {label}: read {reading.text!r} for {meant}")

    def share(self, group: str) -> float:
        return self.reviewed[group] / max(self.answers[group], 1)


@cache
def _sitting(sheets: int) -> tuple[Sitting, Issued]:
    sitting = simulated_sitting(sheets)
    papers = (
        replace(one, student="", name="") if n % 5 == 4 else one for n, one in enumerate(sitting.papers)
    )
    sitting = replace(sitting, papers=tuple(papers))
    return sitting, Issued.of(sitting)


def _one_sheet(
    folder: Path, sheets: int, seed: int, place: int
) -> list[tuple[SimulatedPage, Finding, float]]:
    sitting, issued = _sitting(sheets)
    results = []
    for page in simulate_sheet(folder, sitting, place, seed, folder, photograph=place % 2 == 1):
        start = time.process_time()
        finding = read_page(issued, page.path, 0).finding
        results.append((page, finding, time.process_time() - start))
        page.path.unlink()
    return results


def measure(sheets: int, seed: int, jobs: int | None = 1) -> Tally:
    tally = Tally()
    with tempfile.TemporaryDirectory() as scratch:
        write_answer_sheets(Path(scratch), _sitting(sheets)[0])
        work = partial(_one_sheet, Path(scratch), sheets, seed)
        for place, results in run_all(work, range(sheets), job_count(jobs, sheets)):
            if isinstance(results, Failure):
                raise RuntimeError(f"sheet {place}: {results.reason}")
            for result in results:
                tally.add(*result)
    return tally


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("--sheets", type=int, default=2000)
    parser.add_argument("--seed", type=int, default=9002)
    parser.add_argument("--jobs", type=int)
    options = parser.parse_args()
    tally = measure(options.sheets, options.seed, options.jobs)
    print(f"{'':16}{'Answers':>8}{'To review':>18}")
    for group in (*SOURCES, *sorted(tally.answers.keys() - set(SOURCES))):
        print(f"{group:16}{tally.answers[group]:8}{tally.reviewed[group]:10}{tally.share(group):8.2%}")
    pages = sum(tally.pages[source] for source in SOURCES)
    print(f"Pages not read: {pages - tally.pages['read']} of {pages}")
    for source, seconds in tally.seconds.items():
        print(f"CPU for a page of {source}: {seconds / tally.pages[source]:.3f} s")
    print(f"Misread silently: {len(tally.misreadings)}", *tally.misreadings, sep="\n")
    return int(
        bool(tally.misreadings) or any(tally.share(one) >= most for one, most in MOST_TO_REVIEW.items())
    )


if __name__ == "__main__":
    sys.exit(main())
