"""The command that gives editors the YAML's keys."""

import json
from pathlib import Path

import click

from tlf.cli import messages, options

FILES = ("shells", "study", "recipe", "style")


@click.command()
@click.argument("file", type=click.Choice(FILES), required=False)
@click.option(
    "--out",
    type=options.FOLDER,
    metavar="DIR",
    help="Write NAME.schema.json here for each kind of file, or for the one named.",
)
def schema(file: str | None, out: Path | None) -> None:
    """Give an editor the JSON Schema of the YAML files.

    It prints the schema of shell files, or that of study.yaml, recipe.yaml or a style. With it, an
    editor that uses the YAML language server offers keys and marks mistakes. Write the schemas with
    --out .schemas, then start a shell file with this line:

    \b
      # yaml-language-server: $schema=.schemas/shells.schema.json
    """
    from tlf import api
    from tlf.files import write_whole

    def text(name: str) -> str:
        return json.dumps(api.schema(name), indent=1) + "\n"

    if out is None:
        click.echo(text(file or FILES[0]), nl=False)
        return
    files = {f"{name}.schema.json": text(name) for name in ([file] if file else FILES)}
    for name, content in files.items():
        write_whole(out / name, content.encode())
    messages.say(f"Wrote {', '.join(files)} in {out}")


COMMANDS = (schema,)
