"""The Excel tracker of a study's titles and footnotes."""

from pathlib import Path

from tlf.api.study import Folder
from tlf.files import write_whole
from tlf.problems import InputError, Place
from tlf.spec.study import load_study

_USUAL = "tracker.xlsx"


def tracker(study: Folder = ".", *, to: Folder | None = None, force: bool = False) -> Path:
    """Write the study's titles and footnotes as an Excel tracker, and return its path.

    `to` is by default the study's `tracker`, or else tracker.xlsx in its folder. A file that is
    there is replaced only with `force`.
    """
    from tlf.api.tracker_file import tracker_file

    loaded = load_study(Path(study), tracked=False)
    named = loaded.settings.tracker
    own = loaded.folder / (named.file.replace("\\", "/") if named else _USUAL)
    path = own if to is None else Path(to)
    if path.suffix.lower() != ".xlsx":
        raise InputError("A tracker's name must end in .xlsx.", Place(str(path)))
    if path.exists() and not force:
        message = "This file exists. Name another with --to, or replace it with --force."
        raise InputError(message, Place(str(path)))
    if named and own.exists():
        loaded = load_study(loaded.folder)
    if problems := loaded.all_problems():
        raise InputError(problems)
    write_whole(path, tracker_file(loaded))
    return path
