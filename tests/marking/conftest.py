from functools import partial

import pytest

from tests.marking.classes import Room


@pytest.fixture
def room_with(tmp_path, mechbank):
    return partial(Room, tmp_path, mechbank)


@pytest.fixture
def room(room_with):
    return room_with()
