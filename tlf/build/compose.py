"""A shell and its data to an output: results with their text, titles and footnotes."""

from collections.abc import Mapping

from tlf.build.footnotes import check_notes, with_footnotes
from tlf.build.idle_keys import warn_of_idle_keys, warn_of_idle_labels
from tlf.build.printing import Printed, printed_results
from tlf.build.table_style import check_table_style
from tlf.build.wording import page_words, worded_head, words_of
from tlf.cohort.log import Log
from tlf.cohort.options import links_in
from tlf.derive.study_data import StudyData
from tlf.markup import ENDING, PAGE, PAGES, RUN_DATE, RUN_TIME, plain
from tlf.problems import counted
from tlf.results.model import Output, key_text
from tlf.results.rewording import given_in, reworded_labels
from tlf.results.text import hidden_values
from tlf.runner.analyse import analyse
from tlf.runner.plan import plan
from tlf.spec.page import Band, PageStyle
from tlf.spec.parse import TITLE_PLACEHOLDERS
from tlf.spec.placeholders import fill, placeholders_in
from tlf.spec.shell import Shell
from tlf.spec.study import Study
from tlf.spec.words import SIMULATED, Words

_NO_DATA = "no trial data"


def compose(
    study: Study, shell: Shell, data: StudyData, log: Log, subject_ids: bool = True
) -> Output:
    """The output, ready to be laid out."""
    results = analyse(study, shell, data, log, subject_ids)
    warn_of_idle_keys(study, shell, log)
    if shell.kind == "table" and (hidden := list(hidden_values(results, shell.conventions))):
        (row, value), rows = hidden[0], counted(len({row for row, _ in hidden}), "row")
        log.warn(
            f"The automatic decimals print values as zero in {rows}, such as {value:.3g} in "
            f"`{key_text(row)}`. Set `decimals`, or significant figures with `significant`."
        )
    printed = printed_results(shell, results, words_of(study, shell, log.given | given_in(results)))
    warn_of_idle_labels(study, shell, results, printed.results, log)
    check_table_style(study, shell, printed.results, log)
    check_notes(study, shell, printed.results, log)
    cutoff, simulated = data_cut(study, shell, data, log)
    values = study.placeholders(shell) | {"datasets": ", ".join(log.datasets), "cutoff": cutoff}
    head = shell.head
    for mark in printed.unused_marks:
        keys = "`row`, `column` and `where`" if mark.where else "`row` and `column`"
        log.warn(f"The mark {plain(mark.mark)} is on no cell. Check its {keys}.")
    for name in placeholders_in([head.title, head.subtitle, head.footnotes, head.empty]):
        if values.get(name) == "":
            log.warn(f"{{{name}}} prints as nothing. Give `{name}` in study.yaml.")
    return with_titles(study, shell, printed, values, SIMULATED if simulated else "")


def data_cut(study: Study, shell: Shell, data: StudyData, log: Log) -> tuple[str, bool]:
    """The date of the data that the output has read, and whether any of it is simulated."""
    notes = [data.files.describe(name).notes for name in log.datasets]
    # Data that states its own cut is right about it, whatever the study expects.
    cutoff = notes[0].get("cutoff", study.placeholders(shell)["cutoff"])
    return cutoff, any("simulated" in note for note in notes)


def population_of(study: Study, shell: Shell) -> str:
    """The label that it prints under its title; none if it uses no subject."""
    return study.placeholders(shell)["population"] if _uses_subjects(study, shell) else ""


def _uses_subjects(study: Study, shell: Shell, linked: bool = False) -> bool:
    """An output that only draws on other tables uses subjects if one of them does."""
    steps, _ = plan(shell)
    links = [link for step in steps for link in links_in(step.options)]
    if linked or not links or not all(step.options.table_decides for step in steps):
        return any(step.options.uses_subjects for step in steps)
    tables = [
        one
        for one in study.shells
        if one.kind == "table" and {one.number, one.id} & {*map(str, links)}
    ]
    return len(tables) < len(links) or any(_uses_subjects(study, one, True) for one in tables)


def with_titles(
    study: Study, shell: Shell, printed: Printed, values: Mapping[str, str], warning: str
) -> Output:
    """The results under the shell's titles. `warning` prints whatever the page's style."""
    words = words_of(study, shell)
    head, results, warning = worded_head(shell.head, words), printed.results, words.word(warning)
    values = {**values, "page": PAGE, "pages": PAGES, "shell": shell.place.file}
    values = _of_the_run(study, shell, values) | values
    population = population_of(study, shell)
    if not population:
        values["datasets"] = words.word(_NO_DATA)
    footnotes = [fill(footnote, values) for footnote in head.footnotes]
    subtitles = [fill(line, values) for line in head.subtitle]
    if warning and shell.page.in_text:
        # There is no header, and the warning must go wherever the table is pasted.
        subtitles, warning = [warning, *subtitles], ""
    if population and (line := words.word("({population})", population=population)):
        subtitles.append(line)
    output = Output(
        id=shell.id,
        kind=shell.kind,
        number=shell.number,
        title=fill(head.title, values),
        results=results,
        subtitles=tuple(subtitles),
        footnotes=tuple(footnotes),
        empty=fill(head.empty, values),
        page=filled_page(study, shell.page, values, warning, words),
        study=study.settings.study,
        layout=printed.layout,
        unarranged=printed.unarranged,
        words=page_words(shell.conventions),
        reworded=reworded_labels(results),
        marks=printed.marks,
    )
    named = (*TITLE_PLACEHOLDERS, *study.settings.dictionaries)
    return with_footnotes(output, shell, {name: values[name] for name in named})


def _of_the_run(study: Study, shell: Shell, values: Mapping[str, str]) -> dict[str, str]:
    """The placeholders that say when the output was made, by what, and into which file."""
    return {
        "run_date": RUN_DATE,
        "run_time": RUN_TIME,
        "name": shell.page.name,
        "program": fill(shell.page.program, {**values, "name": shell.page.name}),
        "file": f"{shell.file_name(study.settings.study)}.{ENDING}",
    }


def filled_page(
    study: Study, style: PageStyle, values: Mapping[str, str], warning: str, words: Words
) -> PageStyle:
    header, footer = style.header, style.footer
    if header is None:
        cutoff = words.word("Data cut: {cutoff}") if values["cutoff"] else ""
        header = [
            Band(left="{sponsor}", right=words.word("Page {page} of {pages}")),
            Band(left=words.word("Protocol {study}"), right=cutoff),
        ]
    if footer is None:
        source = words.word("Source: {datasets}. Shell: {shell}")
        footer = [Band(left=source)] if source else []
    header, footer = ([_filled(band, values) for band in bands] for bands in (header, footer))
    if warning and header and not header[-1].center:
        header[-1] = header[-1].model_copy(update={"center": warning})
    elif warning:
        header.append(Band(center=warning))
    fonts = [str((study.folder / font).resolve()) for font in style.fonts]
    styles = style.styles and str((study.folder / style.styles).resolve())
    texts = {"header": header, "footer": footer, "draft": fill(style.draft, values)}
    return style.model_copy(update={**texts, "fonts": fonts, "styles": styles})


def _filled(band: Band, values: Mapping[str, str]) -> Band:
    return band.model_copy(update={side: fill(text, values) for side, text in vars(band).items()})
