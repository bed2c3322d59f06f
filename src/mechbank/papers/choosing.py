"""Choosing an item for each slot: none twice, and none beside its twin or one that gives it away.

Each item is ranked by a draw that depends on no other item, and slots take the best that fit. So an item
added to the bank changes a paper only by taking a place in it; and choosing again from just the chosen items,
as for a late student, gives the same paper.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import count

from mechbank._support.errors import InputError
from mechbank.papers.layout import Layout, Slot, takes_extra
from mechbank.problems.chance import Chance
from mechbank.problems.template import Template

MAX_TRIES = 300_000
_MEND = "Ask for fewer, or add items to the bank"


def clashes(templates: Mapping[str, Template]) -> defaultdict[str, set[str]]:
    """For each item, those that must not share a paper with it."""
    found: defaultdict[str, set[str]] = defaultdict(set)
    for item, template in templates.items():
        for other in (*template.twins, *template.gives_away):
            found[item].add(other)
            found[other].add(item)
    return found


def clashing_pairs(found: Mapping[str, set[str]], these: Iterable[str], those: Iterable[str]) -> list[str]:
    others = set(those)
    return sorted({" and ".join(sorted((one, other))) for one in these for other in found[one] & others})


def ranked(names: Iterable[str], *key_parts: str) -> list[str]:
    """A random order, in which two names stand the same way round whatever others there are."""
    return sorted(names, key=lambda name: (Chance(*key_parts, name).fraction(), name))


class Chooser:
    """Raises InputError, with what is short, if the items cannot fill the layout."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout
        self.clashes = clashes(layout.templates)
        slots = [slot for question in layout.questions for slot in question]
        self.named = {slot: slot.candidates[0] for slot in slots if slot.line.item}
        self.barred = set(self.named.values()).union(*(self.clashes[one] for one in self.named.values()))
        # Essays go first: they have the fewest items to choose from.
        self.slots = sorted((slot for slot in slots if not slot.line.item), key=lambda slot: slot.objective)
        self.pools = {slot: frozenset(slot.candidates) - self.barred for slot in self.slots}
        self.question_of = {slot: question for question in layout.questions for slot in question}
        if shortages := dict(self._shortages()):
            raise self.refusal(next(iter(shortages.values())), "; ".join(shortages))

    def choose(self, *key_parts: str) -> dict[Slot, str]:
        search = _Search(self, ranked(self.layout.templates, *key_parts))
        if search.fill(0) is not None:
            raise search.failure()
        return self.named | search.chosen

    def refusal(self, slot: Slot, problem: str) -> InputError:
        blueprint = self.layout.blueprint
        hint = (
            "" if takes_extra(blueprint, slot.line) else ". Items marked extra count only with 'extra: true'"
        )
        return blueprint.error(slot.location, f"the bank cannot fill this paper: {problem}", _MEND + hint)

    def _shortages(self) -> Iterator[tuple[str, Slot]]:
        """Groups of slots that outnumber the items open to them, found by matching slots to items."""
        holders: dict[str, Slot] = {}
        unfilled: defaultdict[frozenset[str] | str, list[Slot]] = defaultdict(list)
        for slot in self.slots:
            seen: set[str] = set()
            if not self._match(slot, holders, seen):
                unfilled[frozenset(seen) or self.describe(slot)].append(slot)
        for key, slots in unfilled.items():
            items = sorted(key) if isinstance(key, frozenset) else []
            rivals = [*slots, *(holders[item] for item in items)]
            wanted = " or ".join(dict.fromkeys(map(self.describe, rivals)))
            barred = {item for slot in rivals for item in slot.candidates} & self.barred
            besides = f" (besides {', '.join(sorted(barred))}, ruled out by a named item)" if barred else ""
            yield f"it needs {len(rivals)} of {wanted}, and has {len(items)} that fit{besides}", slots[0]

    def _match(self, slot: Slot, holders: dict[str, Slot], seen: set[str]) -> bool:
        for item in sorted(self.pools[slot] - seen, key=lambda item: (item in holders, item)):
            if item not in seen:
                seen.add(item)
                if item not in holders or self._match(holders[item], holders, seen):
                    holders[item] = slot
                    return True
        return False

    def describe(self, slot: Slot) -> str:
        line = slot.line
        units = [
            f"unit {unit} ({', '.join(self.layout.course.settings.units[unit])})"
            for unit in line.unit or line.covers
        ]
        kind = line.type[slot.position]
        parts = f" with at least {slot.fewest_parts} parts" if kind == "A" and slot.fewest_parts > 1 else ""
        return f"Type {kind}{parts} from {' or '.join(units or line.topic) or 'any topic'}"


class _Search:
    """Backtracking that jumps straight to a slot to blame, past the many that have no bearing."""

    def __init__(self, chooser: Chooser, ranking: list[str]) -> None:
        self.chooser = chooser
        self.ranking = ranking
        self.chosen: dict[Slot, str] = {}
        self.tries = count()
        self.dead_ends: defaultdict[Slot, int] = defaultdict(int)

    def fill(self, index: int) -> set[Slot] | None:
        """None once every slot from `index` on is filled; otherwise the earlier slots that are to blame."""
        if index == len(self.chooser.slots):
            return None
        slot = self.chooser.slots[index]
        items, blamed = self._open_to(slot)
        for item in items:
            if next(self.tries) > MAX_TRIES:
                raise self.failure(f"none was found in {MAX_TRIES:,} tries")
            if obstacle := self._obstacle(slot, item):
                blamed.add(obstacle)
                continue
            self.chosen[slot] = item
            later = self.fill(index + 1)
            if later is None:
                return None
            del self.chosen[slot]
            if slot not in later:
                return later
            blamed |= later - {slot}
        self.dead_ends[slot] += 1
        return blamed

    def _open_to(self, slot: Slot) -> tuple[list[str], set[Slot]]:
        """The slots of one line take their items in order of rank, so that no set is tried twice."""
        pool = self.chooser.pools[slot]
        items = [item for item in self.ranking if item in pool]
        if not (slot.line.covers and slot.position):
            for other in reversed(self.chosen):
                if other.location == slot.location and other.position == slot.position:
                    return items[items.index(self.chosen[other]) + 1 :], {other}
        return items, set()

    def _obstacle(self, slot: Slot, item: str) -> Slot | None:
        clashing = self.chooser.clashes[item]
        siblings = self.chooser.question_of[slot] if slot.line.covers else ()
        unit_of = self.chooser.layout.unit_of
        for other, taken in self.chosen.items():
            if taken == item or taken in clashing or (other in siblings and unit_of(taken) == unit_of(item)):
                return other
        return None

    def failure(self, outcome: str = "there is none") -> InputError:
        slot = max(self.dead_ends, key=self.dead_ends.__getitem__, default=self.chooser.slots[0])
        chooser, line = self.chooser, slot.line
        if line.covers:
            wanted = f"Types {' and '.join(line.type)}, one from each of units {' and '.join(line.covers)},"
        else:
            wanted = f"another {chooser.describe(slot)}"
        problem = f"it needs {wanted} to go with the rest, and {outcome}"
        if pairs := clashing_pairs(chooser.clashes, chooser.pools[slot], chooser.layout.templates):
            problem += f" (twins, or one gives the other away: {'; '.join(pairs[:8])})"
        return chooser.refusal(slot, problem)
