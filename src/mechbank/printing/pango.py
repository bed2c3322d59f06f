"""WeasyPrint needs Pango, which pip cannot install. Only what prints a page may depend on it."""

import io
import platform
import sys
from contextlib import redirect_stderr, redirect_stdout, suppress

from mechbank._support.errors import InputError

_DEBIAN = "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"
_SYSTEMS = {
    "debian": _DEBIAN,
    "ubuntu": _DEBIAN,
    "fedora": "sudo dnf install pango",
    "rhel": "sudo dnf install pango",
    "arch": "sudo pacman -S pango",
    "alpine": "sudo apk add pango fontconfig harfbuzz-subset",
    "suse": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0",
    "darwin": "brew install pango\n"
    '  export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib:$DYLD_FALLBACK_LIBRARY_PATH"',
    "win32": "winget install MSYS2.MSYS2\n"
    r'  C:\msys64\usr\bin\bash -lc "pacman -S --noconfirm mingw-w64-ucrt-x86_64-pango"' + "\n"
    r"  setx WEASYPRINT_DLL_DIRECTORIES C:\msys64\ucrt64\bin",
}


def require_pango() -> None:
    try:
        # WeasyPrint prints advice of its own before it fails.
        with redirect_stdout(io.StringIO()), redirect_stderr(io.StringIO()):
            import weasyprint  # noqa: F401
    except OSError:
        raise InputError(
            "printing needs the Pango library, which could not be loaded",
            f"Install it, then run the command again (or use 'make --no-pdf'):\n  {install_line()}",
        ) from None


def install_line() -> str:
    names = [sys.platform]
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        names += f"{release['ID']} {release.get('ID_LIKE', '')}".split()
    return next((_SYSTEMS[name] for name in names if name in _SYSTEMS), _DEBIAN)
