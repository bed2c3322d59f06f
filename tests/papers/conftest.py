import shutil

import pytest

from tests.papers.banks import add_item, empty_bank, full_bank, students, write_roster


@pytest.fixture(scope="session")
def bank(tmp_path_factory):
    """Shared, so never to be edited."""
    return full_bank(tmp_path_factory.mktemp("papers") / "bank")


@pytest.fixture
def own_bank(bank, tmp_path):
    return shutil.copytree(bank, tmp_path / "bank")


@pytest.fixture
def bare_bank(tmp_path):
    return empty_bank(tmp_path / "bank")


@pytest.fixture
def roster(tmp_path):
    return write_roster(tmp_path / "roster.csv", students(3))


@pytest.fixture
def out(tmp_path):
    return tmp_path / "out"


@pytest.fixture
def small_bank(bare_bank):
    """Quick to read, and enough for the quiz."""
    for item in ("1A04", "1B01", "1B05", "2A04", "4C01", "5C01", "6C01"):
        add_item(bare_bank, item)
    add_item(bare_bank, "1B02", "twins: [1B01]\n")
    return bare_bank


@pytest.fixture
def make(mechbank, small_bank, out):
    """`make` into `out`, from the small bank, with no PDFs unless they are asked for."""

    def run(*arguments, pdf=False):
        options = "--bank", small_bank, "--out", out, "--jobs", 1, *([] if pdf else ["--no-pdf"])
        return mechbank("make", *options, *arguments)

    return run
