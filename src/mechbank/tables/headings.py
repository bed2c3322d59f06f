"""The usual names of the columns that say who a student is."""

import re
from collections.abc import Sequence

from mechbank._support.errors import InputError
from mechbank.tables.reading import Table, folded

_NUMBER = "(?:id|ids|no|nr|num|number|idno|idnumber|code)"
_PATTERNS = {
    "student_id": rf"(?:students?|stud|candidate|learner|university){_NUMBER}|sid|matrikelnummer|matricula"
    r"|numeroetudiant",
    "index": r"(?:student|university)?"
    r"(?:index|roll|matric|matriculation|reg|regd|register|registration|enroll?ment|admission)"
    rf"{_NUMBER}|roll|usn|prn",
    "id_number": r"id(?:no|number|nummer)|numerodidentification|numerodeid",
    "id": r"id\d?|userid|identifier",
    "student": r"student|candidate",
    "seat": rf"index|(?:exam|examination|seat|hallticket){_NUMBER}",
    "sis_id": r"sisuserid|sisid",
    "username": r"username|login|loginid|sisloginid|netid|anmeldename|nomdutilisateur|nombredeusuario",
    "email": r"(?:student)?e?mail(?:address|adresse|id)?\d?|adressedecourriel|courriel|direcciondecorreo",
    "name": r"(?:students?|candidate|full|display)?name\d?|nameof(?:the)?(?:student|candidate)|nom|nombre",
    "first_name": r"(?:first|given|fore|other)names?|first|vorname|prenom",
    "middle_name": r"middlenames?",
    "last_name": r"(?:last|family|sur)name|last|nachname|nomdefamille|apellidos?",
    "section": r"section|groups?|gruppen?|groupes?|grupos?",
    "paper": r"paper(?:code|id|no|number)?|version|versioncode",
    "timestamp": r"timestamp|completiontime|submitted(?:at|on)?|submissiontime|zeitstempel|horodateur"
    r"|marcatemporal",
    "question": r"question(?:label|id|no|number)?|label|q",
    "answer": r"typed|answer|response|(?:student|typed)answer",
}
_ROLE = re.compile("|".join(f"(?P<{role}>{pattern})" for role, pattern in _PATTERNS.items()))
# A form asks in a sentence: "What is your student ID? (8 digits)".
_ASKING = re.compile(r"^(?:please)?(?:whatis|enter|type|write)?(?:your|the)?")
_REMARK = re.compile(r"(?<=\w\w)\s?[(?:,].*", re.DOTALL)

ID_ROLES = ("student_id", "index", "id_number", "sis_id")


def role_of(heading: str) -> str:
    """What a column under this heading holds, or nothing if that is unknown."""
    for text in (heading, _REMARK.sub("", heading[:200])):
        if found := _ROLE.fullmatch(_ASKING.sub("", folded(text))):
            return found.lastgroup or ""
    return ""


def columns_by_role(header: Sequence[str]) -> dict[str, list[int]]:
    columns: dict[str, list[int]] = {}
    for column, heading in enumerate(header):
        if role := role_of(heading):
            columns.setdefault(role, []).append(column)
    return columns


def only_column(table: Table, columns: Sequence[int], holding: str) -> int:
    """The column that holds something. Several may claim to, so long as they agree."""
    filled = [column for column in columns if any(row.cells[column] for row in table.rows)] or columns
    for other in filled[1:]:
        if any(row.cells[other] != row.cells[filled[0]] for row in table.rows):
            raise InputError(
                f"columns {table.column_name(filled[0])} and {table.column_name(other)} both seem to hold "
                f"{holding}, and they differ",
                "Delete one of them, or change its heading",
                table.file,
            )
    return filled[0]


def first_filled(cells: Sequence[str], columns: Sequence[int]) -> str:
    # Microsoft Forms writes "anonymous" for an address that it did not collect.
    return next((cells[column] for column in columns if cells[column] not in ("", "anonymous")), "")


def name_in(cells: Sequence[str], columns: dict[str, list[int]]) -> str:
    whole, first, middle, last = (
        first_filled(cells, columns.get(role, ()))
        for role in ("name", "first_name", "middle_name", "last_name")
    )
    if whole and first and last:
        parts = [whole]
    elif first and not last and first not in whole:
        parts = [first, middle, whole]
    elif last and not first and last not in whole:
        parts = [whole, middle, last]
    else:
        parts = [whole] if whole else [first, middle, last]
    return " ".join(" ".join(parts).split())
