"""Where the shipped bank and page templates are: inside an installed wheel, or beside `src/`."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent.parent

PACKAGED_BANK = _DATA / "bank"
PACKAGED_TEMPLATES = _DATA / "templates"
FONTS = PACKAGED_TEMPLATES / "fonts"
