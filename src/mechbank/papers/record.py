"""`examiner/issued.json`: the record that marking, late papers and reprints all work from."""

import hashlib
import json
import re
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from pydantic import TypeAdapter

from mechbank._support.errors import InputError
from mechbank._support.files import write_whole
from mechbank._support.memory import collector_paused
from mechbank.papers.folder import RECORD, require_sitting
from mechbank.papers.packing import Packer, Unpacker
from mechbank.papers.sitting import Sitting, Version
from mechbank.problems.template import Template, parse_template

FORMAT = 1
MAX_BYTES = 250_000_000
_CODE = re.compile(r"[A-Za-z0-9][A-Za-z0-9-]{0,31}")


def write_sitting(folder: Path, sitting: Sitting) -> None:
    packer = Packer()
    pack = packer.packer(Version)
    body = asdict(replace(sitting, versions={}))
    body["versions"] = {name: pack(version) for name, version in sitting.versions.items()}
    body["tables"] = packer.tables()
    content = _encode(body)
    record = f'{{"format": {FORMAT}, "checksum": "{_checksum(content)}",\n'.encode() + content[1:] + b"\n"
    if len(record) > MAX_BYTES:
        raise _too_big(folder / RECORD)
    write_whole(folder / RECORD, record)


def read_sitting(folder: Path) -> Sitting:
    require_sitting(folder)
    return read_record(folder / RECORD)


def read_record(path: Path) -> Sitting:
    # Millions of new objects, none of them in a cycle, would set the collector running again and again.
    with collector_paused():
        return _read(path)


def template_of(sitting: Sitting, item_id: str) -> Template:
    """The template as it was when the sitting was issued."""
    stored = sitting.templates[item_id]
    return parse_template(stored.source, f"{RECORD.as_posix()} (template {item_id})", stored.topic)


def _encode(body: dict[str, Any]) -> bytes:
    text = json.dumps(body, ensure_ascii=False, separators=(",", ":"))
    return text.encode(errors="backslashreplace")


def _checksum(content: bytes) -> str:
    return f"sha256:{hashlib.sha256(content).hexdigest()}"


def _read(path: Path) -> Sitting:
    body = _checked_body(path)
    try:
        unpack = Unpacker(body.pop("tables")).unpacker(Version)
        versions = {name: unpack(row) for name, row in body["versions"].items()}
        sitting = replace(TypeAdapter(Sitting).validate_python({**body, "versions": {}}), versions=versions)
    except (AttributeError, LookupError, TypeError, ValueError) as error:
        raise _damaged(path, "its contents are not those of a sitting") from error
    if fault := _fault(sitting):
        raise _damaged(path, fault)
    return sitting


def _checked_body(path: Path) -> dict[str, Any]:
    if path.stat().st_size > MAX_BYTES:
        raise _too_big(path)
    raw = path.read_bytes()
    try:
        body = json.loads(raw)
    except (ValueError, RecursionError):
        raise _damaged(path, "it is cut short, or is not JSON") from None
    found = body.pop("format", None) if isinstance(body, dict) else None
    if isinstance(found, int) and found > FORMAT:
        raise InputError(
            f"is format {found}, which is newer than this mechbank reads (format {FORMAT})",
            "Upgrade mechbank",
            path,
        )
    if found != FORMAT:
        raise _damaged(path, "it has no format number that mechbank ever wrote")
    checksum = body.pop("checksum", None)
    # The bytes as we wrote them are quick to check; a copy that differs only in its spacing is sound too.
    as_written = b"{" + raw.partition(b"\n")[2].rstrip()
    if checksum != _checksum(as_written) and checksum != _checksum(_encode(body)):
        raise _damaged(path, "its checksum does not match, so it was edited or corrupted after it was issued")
    return dict(body)


def _fault(sitting: Sitting) -> str:
    codes = [paper.code for paper in sitting.papers]
    for code in (sitting.code, *codes):
        # Codes become file names.
        if not _CODE.fullmatch(code):
            return f"{code[:40]!r} is not a code"
    if len({"ALL", *map(str.upper, codes)}) <= len(codes):
        return "two papers have one code"
    if not codes or any(paper.version not in sitting.versions for paper in sitting.papers):
        return "a paper is missing"
    return ""


def _damaged(path: Path, reason: str) -> InputError:
    return InputError(
        f"is damaged: {reason}",
        "Put back a copy of it, or make the sitting again elsewhere from the same seed, bank and roster",
        path,
    )


def _too_big(path: Path) -> InputError:
    return InputError(
        f"is over the limit of {MAX_BYTES // 1_000_000} MB", "Use --versions, or split the class", path
    )
