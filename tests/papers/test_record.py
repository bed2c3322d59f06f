import hashlib
import json
import tracemalloc
from dataclasses import replace

import pytest

from mechbank._support.errors import InputError
from mechbank.papers import record
from mechbank.papers.folder import RECORD
from mechbank.papers.record import read_sitting, template_of, write_sitting
from mechbank.tables.roster import Student
from tests.papers.banks import one_section, sit, students


@pytest.fixture(scope="module")
def sitting(bank):
    return sit(bank, "final", students=[*students(2), Student("७", "Ɔsɛe\u2028", {"email": "7@example.edu"})])


@pytest.fixture
def path(sitting, tmp_path):
    write_sitting(tmp_path, sitting)
    return tmp_path / RECORD


def read(path):
    return read_sitting(path.parent.parent)


def edit_with_a_new_checksum(path, change):
    body = json.loads(path.read_bytes())
    del body["format"], body["checksum"]
    change(body)
    digest = hashlib.sha256(json.dumps(body, ensure_ascii=False, separators=(",", ":")).encode()).hexdigest()
    path.write_text(json.dumps({"format": 1, "checksum": f"sha256:{digest}", **body}))


def test_a_record_reads_back_as_written_and_writes_again_to_the_same_bytes(sitting, path, tmp_path):
    assert read(path) == sitting
    assert json.loads(path.read_bytes())["format"] == 1
    write_sitting(tmp_path / "again", read(path))
    assert (tmp_path / "again" / RECORD).read_bytes() == path.read_bytes()


def test_a_record_holds_its_templates_and_no_path_of_the_machine(bank, path):
    stored = read(path)
    assert [template_of(stored, item).id for item in stored.templates] == list(stored.templates)
    assert bank.parent.name.encode() not in path.read_bytes()


def test_a_copy_with_other_spacing_or_line_ends_is_sound(sitting, path):
    path.write_bytes(json.dumps(json.loads(path.read_bytes()), indent=1).replace("\n", "\r\n").encode())
    assert read(path) == sitting


@pytest.mark.parametrize(
    ("damage", "said"),
    [
        (lambda raw: raw[: len(raw) // 2], "cut short"),
        (lambda raw: b"", "cut short"),
        (lambda raw: b"\xff" + raw, "not JSON"),
        (lambda raw: b"[" * 100_000, "not JSON"),
        (lambda raw: b"[1]", "no format number"),
        (lambda raw: b'{"format": 1}', "checksum does not match"),
        (lambda raw: raw.replace(b"Student 001", b"Student 007"), "checksum does not match"),
        (lambda raw: raw.replace(b'"correct":[', b'"correct":[true,'), "checksum does not match"),
        (lambda raw: raw.replace(b'"format": 1', b'"format": 2'), "format 2, which is newer.*Upgrade"),
    ],
)
def test_a_damaged_or_newer_record_is_refused_with_the_reason(path, damage, said):
    path.write_bytes(damage(path.read_bytes()))
    with pytest.raises(InputError, match=rf"issued\.json.*{said}"):
        read(path)


@pytest.mark.parametrize(
    "change",
    [
        lambda body: body.pop("papers"),
        lambda body: body.update(tables=[]),
        lambda body: body["papers"][0].update(version="nobody"),
        lambda body: body["papers"][0].update(code=body["papers"][1]["code"].lower()),
        lambda body: body["tables"]["texts"].pop(),
        lambda body: body["tables"]["Answer"]["value"].__setitem__(0, "text"),
        lambda body: body["tables"]["Part"]["marks"].pop(),
    ],
)
def test_nonsense_under_a_good_checksum_is_refused(path, change):
    edit_with_a_new_checksum(path, change)
    with pytest.raises(InputError, match=r"damaged: (?!its checksum)"):
        read(path)


@pytest.mark.parametrize("code", ["../../outside", "/outside", "C:\\outside", "a/b", "..", "", "all", "K7\n"])
def test_a_code_that_is_no_safe_file_name_is_refused(sitting, tmp_path, code):
    write_sitting(tmp_path, replace(sitting, papers=(replace(sitting.papers[0], code=code),)))
    with pytest.raises(InputError, match="damaged"):
        read_sitting(tmp_path)


def test_a_record_from_before_a_field_was_added_takes_its_default(sitting, path):
    edit_with_a_new_checksum(path, lambda body: body["tables"]["Answer"].pop("whole"))
    assert read(path) == sitting


def test_an_oversized_record_is_neither_read_nor_written(sitting, path, tmp_path, monkeypatch):
    monkeypatch.setattr(record, "MAX_BYTES", 1000)
    with pytest.raises(InputError, match="over the limit"):
        read(path)
    with pytest.raises(InputError, match="over the limit"):
        write_sitting(tmp_path / "again", sitting)


def test_a_thousand_students_take_under_a_kilobyte_an_item_and_little_memory_to_read(bank, tmp_path):
    large = sit(bank, one_section("{item: 1A04}"), students=students(1000))
    write_sitting(tmp_path, large)
    assert (tmp_path / RECORD).stat().st_size < 1_000_000
    tracemalloc.start()
    try:
        stored = read_sitting(tmp_path)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert stored == large
    assert peak < 10_000_000
