import shutil

import pytest

from tests.papers.banks import empty_bank, full_bank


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
