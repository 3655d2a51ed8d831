"""Whether LibreOffice puts the same text on each page of an RTF or DOCX file as our PDF has."""

import subprocess
from pathlib import Path

import pypdfium2

from tests.outside import font_file, libreoffice

# A hyphen at the end of a line, and a minus sign that is bound to its number.
_HYPHENS = {0x02: "-", 0xFFFE: "-", 0x2011: "-"}


def convert(files, folder, to="pdf"):
    """Convert all the files in one call. Returns the file made from each."""
    files, folder = [Path(file) for file in files], Path(folder)
    for family in ("Serif", "Sans", "Mono"):  # with fonts of other widths, lines break elsewhere
        font_file(f"Liberation{family}-Regular.ttf")
    copies = {}
    # LibreOffice names its result for the file's stem, which the RTF and the DOCX share.
    for number, file in enumerate(files):
        copies[file] = folder / f"{number}-{file.name}"
        copies[file].parent.mkdir(parents=True, exist_ok=True)
        copies[file].write_bytes(file.read_bytes())
    command = [*libreoffice("Writer", folder / "profile"), "--convert-to", to, "--outdir"]
    subprocess.run([*command, folder, *copies.values()], check=True, capture_output=True)
    return {file: copy.with_suffix(f".{to}") for file, copy in copies.items()}


def page_texts(pdf):
    """The text of each page in the order it is painted, without white space or figures."""
    texts = []
    with pypdfium2.PdfDocument(pdf) as document:
        for page in document:
            for drawn in list(page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_FORM], max_depth=1)):
                page.remove_obj(drawn)
                drawn.close()
            text = page.get_textpage().get_text_range().translate(_HYPHENS)
            texts.append("".join(text.split()))
    return texts


def differences(ours, converted):
    """A line for each page of `converted` that does not hold what that page of `ours` does."""
    expected, found = page_texts(ours), page_texts(converted)
    name = Path(converted).name
    if len(expected) != len(found):
        return [f"{name} has {len(found)} pages, not {len(expected)}"]
    faults = []
    for number, (a, b) in enumerate(zip(expected, found, strict=True), 1):
        if a != b:
            at = next((i for i, (x, y) in enumerate(zip(a, b, strict=False)) if x != y), 0)
            faults.append(f"{name}, page {number}: {b[at : at + 40]!r}, not {a[at : at + 40]!r}")
    return faults


def compare(pairs, folder):
    """The differences for each RTF or DOCX file in `pairs`, which maps it to our PDF."""
    converted = convert(pairs, folder)
    return [
        fault for file, ours in pairs.items() for fault in differences(ours, converted[Path(file)])
    ]
