"""Reading what was printed."""

import shutil
import subprocess

import pypdfium2
import pytest


def pages_of(pdf):
    """Each page's text as poppler extracts it, with every run of white space as one space."""
    if not shutil.which("pdftotext"):
        pytest.skip("needs pdftotext")
    content = pdf if isinstance(pdf, bytes) else pdf.read_bytes()
    command = ["pdftotext", "-layout", "-enc", "UTF-8", "-", "-"]
    text = subprocess.run(command, input=content, capture_output=True, check=True).stdout.decode()
    return [" ".join(page.split()) for page in text.split("\f")[:-1]]


def text_of(pdf):
    return " ".join(pages_of(pdf))


def pixels_of(path):
    with pypdfium2.PdfDocument(path.read_bytes()) as pdf:
        return [page.render(grayscale=True).to_numpy().copy() for page in pdf]
