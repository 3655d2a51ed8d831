"""The examples under each command's help. Double quotes work in every shell, cmd included."""

FIRST_STEPS = """\b
To start, in an empty folder:
  tlf simulate --out adam    invent a trial, if you have no data
  tlf init --data adam       write a study for the data
  tlf build                  build it into outputs

`tlf COMMAND --help` explains a command, with examples."""

# In the order in which `tlf --help` lists the commands.
EXAMPLES = {
    "init": ["--data adam", "--data ../adam --study my-study"],
    "check": ["", "--study my-study --data ../adam"],
    "build": ["", '14.1.1 "14.3.*" --format rtf', "--data ../cut-2 --out outputs-2"],
    "list": ["--study my-study"],
    "show": ["14.3.1", "t-14-3-1 --csv"],
    "mock": ["--format docx"],
    "standard": ["", "ae-by-soc-pt"],
    "words": ["", "--study my-study"],
    "tracker": ["", "--study my-study --to titles.xlsx"],
    "diff": ["outputs outputs-2 --out review", "outputs outputs-2 --subject 01-701-1015"],
    "trace": ["14.3.1 --row Nausea --column Placebo"],
    "qc": ["14.3.1 second-programmer.csv"],
    "verify": ["--out outputs"],
    "export": ["--out outputs --format excel", '"14.2.*" --out outputs --to efficacy.csv'],
    "simulate": ["--out adam", "--out earlier --cutoff 2025-01-31"],
    "schema": ["--out .schemas", "study"],
}


def epilog(command: str | None) -> str | None:
    lines = [f"  tlf {command} {line}".rstrip() for line in EXAMPLES.get(command or "", ())]
    # Click leaves a paragraph that starts with a backspace unwrapped.
    return "\n".join(["\b", "Examples:", *lines]) if lines else None
