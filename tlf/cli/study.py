"""The commands that work on a study."""

import sys
import time
from datetime import datetime
from pathlib import Path
from typing import Any

import click

from tlf.cli import messages, options
from tlf.problems import counted, some


@click.command()
@click.argument("outputs", nargs=-1, metavar="[OUTPUT]...")
@options.study
@options.data
@click.option(
    "--out",
    type=options.FOLDER,
    metavar="DIR",
    help="The package.  [default: outputs, in the study]",
)
@options.formats
@click.option("--force", is_flag=True, help="Also build what is current.")
@click.option(
    "--no-subject-ids", is_flag=True, help="For sharing: name no subject, and leave out listings."
)
@click.option(
    "--jobs",
    type=click.IntRange(min=1),
    metavar="N",
    help="Processes.  [default: up to one a core]",
)
@click.option("--scheduler", metavar="ADDRESS", help="Use a Dask cluster: tcp://HOST:8786.")
@click.option("--why", is_flag=True, help="Say why each output had to be built.")
@click.option("--dry-run", is_flag=True, help="Say what is out of date and why; build nothing.")
def build(
    outputs: tuple[str, ...],
    study: Path,
    data: Path | None,
    out: Path | None,
    formats: str,
    force: bool,
    no_subject_ids: bool,
    jobs: int | None,
    scheduler: str | None,
    why: bool,
    dry_run: bool,
) -> None:
    """Build the outputs that are out of date.

    OUTPUT is a number (14.3.1), an id (t-14-3-1) or a pattern ('14.3.*'); by default, all.
    """
    from tlf import api

    start = time.monotonic()
    asked: dict[str, Any] = {"data": data, "out": out, "formats": formats}
    asked["subject_ids"] = not no_subject_ids
    if dry_run:
        _say_why(stale := api.stale(study, outputs, **asked))
        return messages.say(f"Out of date: {counted(len(stale), 'output')}.")
    if scheduler and jobs:
        raise click.UsageError("A cluster has its own workers. Give --scheduler or --jobs.")
    with messages.interruptible(), messages.progress() as progress:
        done = api.build(
            study, outputs, **asked, force=force, jobs=jobs, scheduler=scheduler, progress=progress
        )
    _say_why(done.reasons if why else {})
    messages.report(done.problems)
    parts = [
        f"Built {counted(len(done.built), 'output')} in {time.monotonic() - start:.1f} s",
        f"{len(done.current)} up to date" if done.current else "",
        f"joined as {', '.join(done.joined)}" if done.joined else "",
        f"{len(done.failed)} failed ({some(done.failed, 10)})" if done.failed else "",
        f"{len(done.withheld)} left out ({', '.join(done.withheld)})" if done.withheld else "",
        messages.tally(done.problems),
    ]
    messages.say(f"{'; '.join(filter(None, parts))}. The package is in {done.package}")
    sys.exit(0 if done.ok else 1)


def _say_why(reasons: dict[str, str]) -> None:
    for id, reason in reasons.items():
        click.echo(f"{id}: {reason}")


@click.command()
@click.argument("output")
@options.study
@options.data
@click.option(
    "--csv", "as_csv", is_flag=True, help="Print a line of row,column,text for each cell."
)
@click.option("--notes", is_flag=True, help="Print only the footnotes, each with its name.")
def show(output: str, study: Path, data: Path | None, as_csv: bool, notes: bool) -> None:
    """Print one output, writing no file.

    OUTPUT is a number (14.3.1) or an id (t-14-3-1), as `tlf list` gives them. It is worked out
    from the data. A figure prints the numbers that it draws.
    """
    from tlf import api
    from tlf.render.terminal import inert

    if notes and as_csv:
        raise click.UsageError("Give `--notes` or `--csv`, not both.")
    table = api.show(study, output, data=data)
    if notes:
        for name, text in table.notes():
            click.echo(f"{name}: {inert(text)}")
    else:
        click.echo(table.to_csv() if as_csv else f"{table}\n", nl=False)
    messages.report(table.warnings)


@click.command("list")
@options.study
def list_outputs(study: Path) -> None:
    """Print the outputs' numbers, titles and populations."""
    from tlf import api

    outputs = api.list_outputs(study)
    width = max((len(output.number) for output in outputs), default=0)
    for output in outputs:
        name = f"{output.kind.capitalize():7} {output.number:{width}}"
        click.echo(f"{name}  {output.title} ({output.population})")


@click.command()
@options.study
@options.data
def check(study: Path, data: Path | None) -> None:
    """Report every problem in the shells and the data.

    Each comes with its file and line. With no data, only the YAML is checked. Nothing is written.
    Exits with 2 if there is an error, and with 0 if there are only warnings.
    """
    from tlf import api

    problems = api.check(study, data=data)
    messages.report(problems)
    messages.say(f"Found {messages.tally(problems) or 'no problems'}.")
    sys.exit(2 if any(problem.severity == "error" for problem in problems) else 0)


@click.command()
@click.option(
    "--out", type=options.FOLDER, required=True, metavar="DIR", help="Where to write the datasets."
)
@options.study
@click.option(
    "--subjects", type=click.IntRange(min=1), metavar="N", help="In place of the recipe's number."
)
@click.option(
    "--cutoff",
    type=click.DateTime(["%Y-%m-%d"]),
    metavar="DATE",
    help="An earlier cut of the same trial.",
)
@click.option(
    "--seed", type=click.IntRange(min=0), metavar="N", help="Another trial of the same design."
)
def simulate(
    out: Path, study: Path, subjects: int | None, cutoff: datetime | None, seed: int | None
) -> None:
    """Write simulated ADaM data from the study's recipe.yaml.

    In a folder with no study, the data is of a built-in trial, for `tlf init` to start from.
    """
    from tlf import api

    day = cutoff.date() if cutoff else None
    paths = api.simulate(study, out=out, subjects=subjects, cutoff=day, seed=seed)
    messages.say(f"Simulated {', '.join(path.stem.upper() for path in paths)} in {out}")


@click.command()
@options.study
@click.option(
    "--out",
    type=options.FOLDER,
    metavar="DIR",
    help="Where to write.  [default: outputs, in the study]",
)
@options.formats
def mock(study: Path, out: Path | None, formats: str) -> None:
    """Write the shells with xx.x in the cells, from no data.

    This is the document to approve before there is data: one file for each format.
    """
    from tlf import api

    paths = api.mock(study, out=out, formats=formats)
    messages.say(f"Wrote {', '.join(map(str, paths))}")


@click.command()
@options.study
def words(study: Path) -> None:
    """Print tlf's own words, as YAML to start a translation from.

    Each comes with what the study prints for it. Save them, change the text after each colon,
    and name the file as `words_file` under `conventions` in study.yaml.
    """
    from tlf import api

    click.echo(api.words(study), nl=False)


COMMANDS = (build, show, list_outputs, check, mock, simulate, words)
