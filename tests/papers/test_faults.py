"""Runs that meet a full disk, or each other. Those that print are in test_pdfs.py."""

import errno
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from itertools import count
from pathlib import Path

import pytest

from mechbank.papers import folder as folders
from mechbank.papers.folder import ANSWERS, KEYS, RECORD, locked
from mechbank.papers.record import read_sitting
from tests.papers.banks import add_item
from tests.papers.folders import files_in, rows_of

ITEMS = "--items", "1A04"


@contextmanager
def disk_full_after(files):
    written, sync = count(), os.fsync

    def fsync(descriptor):
        if next(written) >= files:
            os.ftruncate(descriptor, 0)
            raise OSError(errno.ENOSPC, "No space left on device")
        sync(descriptor)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(os, "fsync", fsync)
        yield


@pytest.mark.parametrize("force", [(), ("--force",)])
@pytest.mark.parametrize("room", range(5))
def test_make_is_finished_with_the_same_papers_wherever_the_disk_filled(make, roster, out, room, force):
    command = *ITEMS, "--roster", roster, *force
    with disk_full_after(room):
        stopped = make(*command)
    assert stopped.code == 2
    assert "No space left on device" in stopped.err
    left = files_in(out)
    left.pop("examiner/.unfinished", None)
    assert len(left) == max(0, room - 1)
    assert make(*command).code == 0
    assert left.items() <= files_in(out).items()
    whole = out.with_name("whole")
    make(*command, "--seed", read_sitting(out).seed, "--out", whole)
    assert files_in(out) == files_in(whole)


@pytest.mark.parametrize("room", range(4))
def test_add_is_finished_wherever_the_disk_filled(mechbank, make, roster, out, room):
    make(*ITEMS, "--roster", roster)
    (out / ANSWERS).write_bytes((out / ANSWERS).read_bytes().replace(b",,", b",12,", 1))
    whole = shutil.copytree(out, out.with_name("whole"))
    mechbank("add", whole, "--id", "9", "--no-pdf")
    with disk_full_after(room):
        assert mechbank("add", out, "--id", "9", "--no-pdf").code == 2
    assert not (out / KEYS).exists()
    assert mechbank("add", out, "--id", "9", "--no-pdf").code == 0
    assert files_in(out) == files_in(whole)


def test_a_cut_short_run_is_finished_from_its_record_unless_forced_to_take_an_edit(make, small_bank, out):
    with disk_full_after(2):
        make(*ITEMS)
    twin, record = shutil.copytree(out, out.with_name("twin")), (out / RECORD).read_bytes()
    add_item(small_bank, "1A04", "note: Edited.\n")
    finished = make(*ITEMS)
    assert (finished.code, (out / RECORD).read_bytes()) == (0, record)
    assert "1A04 changed since" in finished.err
    make(*ITEMS, "--force", "--out", twin)
    assert "Edited." in read_sitting(twin).templates["1A04"].source


def test_a_sitting_that_cannot_all_be_moved_aside_stays_whole(make, out, monkeypatch):
    make(*ITEMS)
    before, rename = files_in(out), Path.rename

    def refuse_one(path, target):
        if path.name == "examiner":
            raise PermissionError(errno.EACCES, "In use", str(path))
        return rename(path, target)

    monkeypatch.setattr(Path, "rename", refuse_one)
    assert (make(*ITEMS, "--force").code, files_in(out)) == (2, before)


def test_a_folder_in_use_is_left_alone(mechbank, make, out, monkeypatch):
    monkeypatch.setattr(folders, "_LOCK_WAIT_SECONDS", 0)
    make(*ITEMS)
    before = files_in(out)
    with locked(out):
        refusals = make(*ITEMS, "--force"), mechbank("add", out, "--id", "9", "--no-pdf")
    assert all(one.code == 2 and "in use by another run" in one.err for one in refusals)
    assert files_in(out) == before


def test_two_processes_on_one_folder_leave_one_sitting(small_bank, roster, out):
    command = [sys.executable, "-m", "mechbank", "make", *ITEMS, "--no-pdf", "--out", out]
    command += ["--bank", small_bank, "--roster", roster]
    runs = [subprocess.Popen([*command, "--seed", seed]) for seed in "12"]
    codes = [run.wait(timeout=300) for run in runs]
    assert sorted(codes) == [0, 2]
    sitting = read_sitting(out)
    assert sitting.seed == "12"[codes.index(0)]
    for table in (KEYS, ANSWERS):
        assert {row["paper"] for row in rows_of(out / table)} == {paper.code for paper in sitting.papers}
