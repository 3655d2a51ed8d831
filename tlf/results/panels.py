"""An output of several panels, each with its own columns or drawings.

The panels are held as one `Results`, in which every row, column and drawing starts with its
panel's title. So the diff, trace and exports need know nothing of them.
"""

from collections.abc import Callable, Mapping
from dataclasses import replace

from tlf.markup import plain
from tlf.results.model import Key, Output, Panel, Results, Row


def joined(panels: Mapping[str, Results]) -> Results:
    """One output from its panels, by title."""
    parts = [
        rekeyed(results, lambda key, title=title: (title, *key))  # type: ignore[misc]
        for title, results in panels.items()
    ]
    headed = zip(panels, parts, strict=True)
    return Results(
        columns=tuple(column for part in parts for column in part.columns),
        rows=tuple(row for title, part in headed for row in (Row((title,), {}), *part.rows)),
        sizes={key: subjects for part in parts for key, subjects in part.sizes.items()},
        notes=tuple(dict.fromkeys(note for part in parts for note in part.notes)),
        drawings=tuple(drawing for part in parts for drawing in part.drawings),
        page_depth=1 + max(part.page_depth for part in parts),
        panels={title: Panel(results.stub, results.notes) for title, results in panels.items()},
    )


def panels_of(results: Results) -> dict[str, Results]:
    """Each panel by its title; or the results under a blank title, if they have no panels."""
    if not results.panels:
        return {"": results}
    by_title = {plain(title): own for title, own in results.panels.items()}

    def panel(title: str) -> Results:
        own = replace(
            results,
            columns=tuple(column for column in results.columns if column.key[0] == title),
            rows=tuple(row for row in results.rows if row.key[0] == title and row.key[1:]),
            sizes={key: subjects for key, subjects in results.sizes.items() if key[0] == title},
            drawings=tuple(drawing for drawing in results.drawings if drawing.key[0] == title),
            **by_title.get(plain(title), Panel())._asdict(),
            page_depth=results.page_depth - 1,
            panels={},
        )
        return rekeyed(own, lambda key: key[1:])

    titles = [*(row.key[0] for row in results.rows), *(d.key[0] for d in results.drawings)]
    return {title: panel(title) for title in dict.fromkeys(titles)}


def panel_outputs(output: Output) -> dict[str, Output]:
    """Each panel as an output under its title, without the method notes of the other panels."""
    if not output.results.panels:
        return {"": output}
    panels = panels_of(output.results)
    methods = {note for own in output.results.panels.values() for note in own.notes}
    return {
        title: replace(
            output,
            results=own,
            subtitles=(*output.subtitles, title),
            footnotes=tuple(f for f in output.footnotes if f not in methods or f in own.notes),
        )
        for title, own in panels.items()
    }


def each_panel(results: Results, change: Callable[[Results], Results]) -> Results:
    """The results with the same change made to every panel."""
    if not results.panels:
        return change(results)
    changed = joined({title: change(panel) for title, panel in panels_of(results).items()})
    return replace(changed, notes=results.notes, label_columns=results.label_columns)


def rekeyed(results: Results, new: Callable[[Key], Key]) -> Results:
    """The results with other keys for their rows, columns, heads and drawings."""
    columns = {column.key: new(column.key) for column in results.columns}

    def new_row(row: Row) -> Row:
        cells = {columns.get(key) or new(key): cell for key, cell in row.cells.items()}
        sources = {new(key): source for key, source in row.sources.items()} or row.sources
        return row._replace(key=new(row.key), cells=cells, sources=sources)

    return replace(
        results,
        columns=tuple(replace(column, key=columns[column.key]) for column in results.columns),
        rows=tuple(map(new_row, results.rows)),
        sizes={new(key): subjects for key, subjects in results.sizes.items()},
        drawings=tuple(replace(drawing, key=new(drawing.key)) for drawing in results.drawings),
    )
