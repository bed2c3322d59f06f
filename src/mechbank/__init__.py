"""An auto-graded exercise bank for Strength of Materials."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from mechbank.marking.judging import Judgement, judge

__all__ = ["Judgement", "judge"]


def __getattr__(name: str) -> object:
    # Imported on first use, so that the command line and `mechanics` start without the marker.
    if name in __all__:
        from mechbank.marking import judging

        return getattr(judging, name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
