"""A package's outputs, read back and joined under the study's own header and footer."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from tlf.build.compose import filled_page
from tlf.build.wording import words_of
from tlf.files import checksum
from tlf.markup import PAGE, PAGES, plain
from tlf.problems import InputError, Place
from tlf.render.formats import Format
from tlf.render.joined.outline import Part
from tlf.render.joined.volume import join
from tlf.results.manifest import Entry
from tlf.spec.page import Band, PageStyle
from tlf.spec.placeholders import fill, placeholders_in
from tlf.spec.study import Study
from tlf.spec.words import SIMULATED


def joined(study: Study, entries: Sequence[Entry], folder: Path, format: Format) -> bytes:
    settings, words = study.settings, words_of(study)
    own = {shell.id: words_of(study, shell) for shell in study.shells}
    parts = [
        Part(
            e.kind,
            e.number,
            contents_title(e.title, e.subtitles, plain(own[e.id].word(SIMULATED))),
            e.population,
            e.pages,
            _read(e, folder, format),
            plain(own[e.id].word(f"{e.kind.capitalize()} {{number}}", number=e.number)),
        )
        for e in entries
    ]
    cutoff = ", ".join(sorted({entry.cutoff for entry in entries} - {""}))
    warning = SIMULATED if any(entry.simulated for entry in entries) else ""
    return join(
        parts,
        format,
        title=settings.title or words.word("Tables, Listings and Figures"),
        study=settings.study,
        page=contents_page(study, cutoff, warning),
        sections=settings.contents,
        words=words,
    )


def _read(entry: Entry, folder: Path, format: Format) -> bytes:
    name = entry.pages_file(format)
    try:
        content = (folder / name).read_bytes()
    except OSError:
        content = b""
    if checksum(content) != entry.files[name]:
        message = "This file was changed or removed during the build. Build again."
        raise InputError(message, Place(str(folder / name)))
    return content


def contents_title(title: str, subtitles: Sequence[str], warning: str) -> str:
    """With the subtitles, which may be all that tells two outputs apart; a warning is not one."""
    return " – ".join(line for line in (title, *subtitles) if line and line != warning)


def contents_page(study: Study, cutoff: str, warning: str) -> PageStyle:
    """The study's page, less what only an output can say, such as its datasets."""
    settings = study.settings
    values = {
        **settings.dictionaries,
        "study": settings.study,
        "title": settings.title,
        "sponsor": settings.sponsor,
        "cutoff": cutoff,
        "page": PAGE,
        "pages": PAGES,
    }
    page = settings.page
    fonts = (font for shell in study.shells for font in shell.page.fonts)
    own = {
        "header": page.header and [_known(band, values) for band in page.header],
        "footer": [_known(band, values) for band in page.footer or ()],
        "draft": fill(page.draft, dict.fromkeys(placeholders_in(page.draft), "") | values),
        "fonts": list(dict.fromkeys([*page.fonts, *fonts])),
    }
    words = words_of(study)
    return filled_page(study, page.model_copy(update=own), values, words.word(warning), words)


def _known(band: Band, values: Mapping[str, str]) -> Band:
    unknown = (side for side, text in vars(band).items() if {*placeholders_in(text)} - {*values})
    return band.model_copy(update=dict.fromkeys(unknown, ""))
