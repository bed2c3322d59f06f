"""Random draws that depend on their key alone, on any machine and in any Python."""

import hashlib
import json
import random
from collections.abc import Iterable, Sequence
from typing import TypeVar

Item = TypeVar("Item")


class Chance:
    def __init__(self, *key_parts: str) -> None:
        digest = hashlib.sha256(json.dumps(key_parts).encode()).digest()
        # Of Random's methods, only random() is promised to stay the same from one Python to the next.
        self.fraction = random.Random(int.from_bytes(digest, "big")).random

    def below(self, count: int) -> int:
        return int(self.fraction() * count)

    def choice(self, items: Sequence[Item]) -> Item:
        return items[self.below(len(items))]

    def shuffled(self, items: Iterable[Item]) -> list[Item]:
        return sorted(items, key=lambda _: self.fraction())
