"""Opens a local page in Chromium, for the tests of pages."""

import os
import shutil
import subprocess

import pytest

_QUIET = (
    "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking "
    "--disable-component-update --disable-sync"
)


def dom_of(page, scratch, fragment=""):
    """The page's HTML once its scripts have run. The test is skipped where there is no browser."""
    browser = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if browser is None:
        pytest.skip("needs Chromium")
    as_root = ["--no-sandbox"] if hasattr(os, "geteuid") and os.geteuid() == 0 else []
    options = [
        *_QUIET.split(),
        *as_root,
        f"--user-data-dir={scratch / 'profile'}",
        "--virtual-time-budget=5000",
    ]
    command = [browser, *options, "--dump-dom", page.resolve().as_uri() + fragment]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180, check=True).stdout
