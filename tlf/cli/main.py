"""The `tlf` command."""

import io
import sys
from typing import Any

import click

from tlf.cli import (
    audit,
    completion,
    diff,
    export,
    init,
    messages,
    schema,
    standard,
    study,
    tracker,
)
from tlf.cli.examples import EXAMPLES, FIRST_STEPS, epilog
from tlf.machine import is_out_of_memory, shortage
from tlf.problems import InputError, Problem
from tlf.version import __version__


class _Commands(click.Group):
    def main(self, *args: Any, **options: Any) -> Any:
        # On Windows, click would swap the pattern `14.3.*` for files such as 14.3.yaml.
        options["windows_expand_args"] = False
        return super().main(*args, **options)

    def list_commands(self, ctx: click.Context) -> list[str]:
        """In the order of a study's work."""
        return list(dict.fromkeys([*(n for n in EXAMPLES if n in self.commands), *self.commands]))

    def invoke(self, ctx: click.Context) -> Any:
        # A Windows pipe would otherwise refuse ≥ and every other character outside its code page.
        if isinstance(sys.stdout, io.TextIOWrapper):
            sys.stdout.reconfigure(encoding="utf-8")
        try:
            return super().invoke(ctx)
        except InputError as error:
            # A reader that ran out of memory takes its file for damaged.
            messages.report(
                [Problem(shortage(error))] if is_out_of_memory(error) else error.problems
            )
            sys.exit(2)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=FIRST_STEPS,
)
@click.version_option(__version__, message="tlf %(version)s")
def main() -> None:
    """Tables, listings and figures of a clinical study report, from ADaM data and YAML shells.

    A study is a folder with study.yaml and shells, each of which describes one output. A package
    is the folder of files that `tlf build` makes from them.

    Exit status: 0 done; 1 an output failed, or differences were found; 2 wrong usage or input.
    """


for _module in (init, study, standard, tracker, diff, audit, export, schema):
    for _command in _module.COMMANDS:
        _command.epilog = _command.epilog or epilog(_command.name)
        completion.complete_outputs(_command)
        main.add_command(_command)
