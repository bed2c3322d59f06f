import shutil

import pytest

from tests.papers.banks import empty_bank, full_bank, students, write_roster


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
def make(mechbank, own_bank, out):
    """`make` into `out`, from a bank that the test may edit, with no PDFs unless it asks."""

    def run(*arguments, pdf=False):
        options = "--bank", own_bank, "--out", out, "--jobs", 1, *([] if pdf else ["--no-pdf"])
        return mechbank("make", *options, *arguments)

    return run
