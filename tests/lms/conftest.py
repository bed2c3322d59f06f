from itertools import count

import pytest

from tests.lms.banks import small_bank


@pytest.fixture(scope="session")
def lms_bank(tmp_path_factory):
    return small_bank(tmp_path_factory.mktemp("lms") / "bank")


@pytest.fixture
def export(mechbank, lms_bank, tmp_path):
    """Export items of the small bank, or the text of a blueprint, to a new folder. Gives what it said too."""
    numbers = count(1)

    def run(system, what, *options, variants=3, seed=1, bank=lms_bank):
        out, chosen = tmp_path / f"export-{next(numbers)}", ["--items", what]
        if ":" in what:
            chosen = [tmp_path / "plan.yaml"]
            chosen[0].write_text(what)
        settings = "--variants", variants, "--seed", seed, "--out", out, "--bank", bank, "--jobs", 1
        outcome = mechbank("export", system, *chosen, *settings, *options)
        assert outcome.code == 0, outcome.err
        return out, outcome.err

    return run
