"""Scans and photographs as grey pages, one at a time and never larger than reading needs."""

import io
import warnings
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
import pypdfium2 as pdfium
from numpy.typing import NDArray
from PIL import Image, ImageFile, ImageOps, UnidentifiedImageError

from mechbank._support.errors import InputError

Grey = NDArray[np.uint8]

MOST_PIXELS = 70_000_000
MOST_PAGES = 20_000
MOST_PICTURE_BYTES = 100_000_000
"""For a PNG or a JPEG. A PDF or a TIFF is read a page at a time, and may be of any size."""

_FORMATS = ("JPEG", "PNG", "TIFF")
_ONE_BIT_FILTERS = {"CCITTFaxDecode", "JBIG2Decode"}
_LONG_SIDE = 3000
_PDF_LONG_SIDE = 2340
"""200 dpi on A4."""
_SCAN_AGAIN = "Scan it again as a PDF, TIFF, PNG or JPEG, at 150 to 300 dpi"


class Picture(NamedTuple):
    grey: Grey
    black_and_white: bool
    """Whether the scanner kept no greys."""


def count_pages(path: Path) -> int:
    with _refusing(path):
        if _is_pdf(path):
            with closing(pdfium.PdfDocument(path)) as document:
                pages = len(document)
        else:
            with Image.open(path, formats=_FORMATS) as picture:
                pages = _count_frames(picture, path)
    if pages > MOST_PAGES:
        raise InputError(f"has over {MOST_PAGES:,} pages", "Split it", path)
    return pages


def load_page(path: Path, index: int) -> Picture:
    with _refusing(path):
        return _pdf_page(path, index) if _is_pdf(path) else _picture_page(path, index)


def refuse_if_damaged(path: Path, index: int) -> None:
    """PDFium draws a damaged picture as bare paper, so a page that shows nothing is looked into."""
    with _refusing(path):
        if not _is_pdf(path):
            return
        with closing(pdfium.PdfDocument(path)) as document:
            page = document[index]
            for image in page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]):
                if image.get_filters()[-1:] == ["DCTDecode"]:
                    content = io.BytesIO(image.get_data(decode_simple=True))
                    with Image.open(content, formats=["JPEG"]) as picture:
                        picture.draft("L", (1, 1))
                        picture.load()
                else:
                    image.get_bitmap()


def shrunk(grey: Grey, factor: float) -> Grey:
    return np.asarray(cv2.resize(grey, None, fx=factor, fy=factor, interpolation=cv2.INTER_AREA))


def _lacks_greys(grey: Grey) -> bool:
    """But for the few that come of compression."""
    sample = grey[::5, ::5]
    greys = np.count_nonzero((sample > 24) & (sample < 232))
    return bool(greys < 0.2 * np.count_nonzero(sample <= 24))


def softened(grey: Grey) -> Grey:
    """A black and white page, with its jagged edges and dithering made grey again."""
    return np.asarray(cv2.GaussianBlur(grey, (0, 0), max(grey.shape) / 2600))


def without_streaks(grey: Grey) -> Grey:
    """Mend the thin lines that dust on a scanner's glass draws from one end of a page to the other."""
    for axis in (0, 1):
        lines = grey.swapaxes(0, axis)
        # Nothing that we print runs through the margins too.
        paper = lines[:: max(1, len(lines) // 100)].max(axis=0)
        around = cv2.medianBlur(paper[None], 9)[0]
        streaks = np.flatnonzero(paper < 0.9 * around)
        sound = np.flatnonzero(paper >= 0.9 * around)
        if len(streaks) and len(sound):
            after = np.searchsorted(sound, streaks)
            left, right = (sound[np.clip(place, 0, len(sound) - 1)] for place in (after - 1, after))
            lines = lines.copy()
            lines[:, streaks] = lines[:, left] // 2 + lines[:, right] // 2
            grey = np.ascontiguousarray(lines.swapaxes(0, axis))
    return grey


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    # Importing WeasyPrint turns this on for the whole process.
    lenient, ImageFile.LOAD_TRUNCATED_IMAGES = ImageFile.LOAD_TRUNCATED_IMAGES, False
    try:
        with warnings.catch_warnings():
            # Pillow only warns of a TIFF that is cut short, and then drops its last pages.
            warnings.simplefilter("ignore")
            if _start_of(path).startswith((b"II", b"MM")):
                warnings.filterwarnings("error", ".*(Corrupt EXIF|Truncated File|Possibly corrupt)")
            yield
    except InputError:
        raise
    except Image.DecompressionBombError:
        raise _oversized(path) from None
    except UnidentifiedImageError:
        raise InputError("is damaged, or is not a PDF, TIFF, PNG or JPEG", _SCAN_AGAIN, path) from None
    except UserWarning:
        raise InputError("is damaged, or has been cut short", _SCAN_AGAIN, path) from None
    except Exception as error:  # Decoders raise many unrelated kinds.
        reason = getattr(error, "strerror", None) or str(error).rstrip(". ")
        raise InputError(f"could not be opened ({reason})", _SCAN_AGAIN, path) from error
    finally:
        ImageFile.LOAD_TRUNCATED_IMAGES = lenient


def _oversized(path: Path) -> InputError:
    return InputError(f"is too large (over {MOST_PIXELS // 10**6} million pixels a page)", _SCAN_AGAIN, path)


def _start_of(path: Path) -> bytes:
    with path.open("rb") as file:
        return file.read(1024)


def _is_pdf(path: Path) -> bool:
    return b"%PDF-" in _start_of(path)


def _count_frames(picture: Image.Image, path: Path) -> int:
    if picture.format != "TIFF":
        if path.stat().st_size > MOST_PICTURE_BYTES:
            raise InputError(f"is too large (over {MOST_PICTURE_BYTES // 10**6} MB)", _SCAN_AGAIN, path)
        return 1  # A phone's JPEG may hold further frames, such as a depth map.
    for frame in range(1, MOST_PAGES + 1):
        try:
            picture.seek(frame)
        except EOFError:
            return frame
    return MOST_PAGES + 1


def _pdf_page(path: Path, index: int) -> Picture:
    # Opened anew for each page, since PDFium keeps all that it has read until a document is closed.
    with closing(pdfium.PdfDocument(path)) as document:
        page = document[index]
        images = list(page.get_objects([pdfium.raw.FPDF_PAGEOBJ_IMAGE]))
        sizes = [image.get_px_size() for image in images]
        if any(width * height > MOST_PIXELS for width, height in sizes):
            raise _oversized(path)
        # A page that is one picture is drawn pixel for pixel, which is both quicker and sharper.
        own_side = max(sizes[0]) if len(sizes) == 1 else 0
        side = own_side if 1600 <= own_side <= 3600 else _PDF_LONG_SIDE
        bitmap = page.render(scale=(side - 0.01) / max(page.get_size()), grayscale=True)
        grey = np.array(bitmap.to_numpy(), np.uint8).reshape(bitmap.height, bitmap.width)
        one_bit = bool(images) and all(_ONE_BIT_FILTERS.intersection(one.get_filters()) for one in images)
        return Picture(grey, one_bit or _lacks_greys(grey))


def _picture_page(path: Path, index: int) -> Picture:
    with Image.open(path, formats=_FORMATS) as picture:
        picture.seek(index)
        if picture.width * picture.height > MOST_PIXELS:
            raise _oversized(path)
        picture.draft("L", (picture.width * _LONG_SIDE // max(picture.size) or 1, 1))
        grey = _as_grey(picture)
    # The page's code says which way up it is, so a photograph's orientation tag does not matter.
    halvings = int(np.log2(max(grey.shape) / 2000)) if max(grey.shape) > 4500 and min(grey.shape) > 500 else 0
    return Picture(shrunk(grey, 0.5**halvings) if halvings else grey, _lacks_greys(grey))


def _as_grey(picture: Image.Image) -> Grey:
    if picture.mode.startswith("I;16"):
        return np.asarray(np.asarray(picture) >> 8, np.uint8)
    if not picture.has_transparency_data:
        return np.asarray(picture.convert("L"))
    if "A" not in picture.getbands():
        picture = picture.convert("RGBA")
    grey, alpha = picture.convert("L"), picture.getchannel("A")
    grey.paste(255, mask=ImageOps.invert(alpha))
    return np.asarray(grey)
