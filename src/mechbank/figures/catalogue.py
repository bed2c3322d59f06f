"""Importing this fills `registry.FIGURES`."""

from mechbank.figures import (
    bars,
    beam_diagrams,
    beams,
    columns,
    couplings,
    curved,
    discs,
    flat_springs,
    helical,
    labels,
    layout,
    sections,
    shells,
)

__all__ = [
    "bars",
    "beam_diagrams",
    "beams",
    "columns",
    "couplings",
    "curved",
    "discs",
    "flat_springs",
    "helical",
    "labels",
    "layout",
    "sections",
    "shells",
]
