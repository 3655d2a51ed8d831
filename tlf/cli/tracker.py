"""The command that writes an Excel tracker."""

from pathlib import Path

import click

from tlf.cli import messages, options


@click.command()
@options.study
@click.option(
    "--to",
    type=click.Path(dir_okay=False, path_type=Path),
    metavar="FILE",
    help="The workbook to write.  [default: `tracker` in study.yaml, or tracker.xlsx]",
)
@click.option("--force", is_flag=True, help="Replace the file, with any other columns that it has.")
def tracker(study: Path, to: Path | None, force: bool) -> None:
    """Write the titles and footnotes as an Excel tracker.

    It has one row for each output. Name it as `tracker` in study.yaml, and the outputs take their
    titles and footnotes from it.
    """
    from tlf import api

    messages.say(f"Wrote {api.tracker(study, to=to, force=force)}")


COMMANDS = (tracker,)
