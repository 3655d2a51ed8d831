"""A package as a reporting event of the CDISC Analysis Results Standard 1.0."""

import json
from collections.abc import Iterator, Sequence
from pathlib import PurePosixPath

from tlf.markup import plain
from tlf.results.flat import SIZE_ROW, row_text
from tlf.results.manifest import Entry
from tlf.results.meaning import ARM, dimension_of
from tlf.results.model import Cell, Key, Output, Results, Row, key_text
from tlf.review.export.clauses import Json
from tlf.review.export.definitions import Definitions
from tlf.review.export.statistics import number
from tlf.review.stored import StoredPackage

_TEXT = "text"
_STANDARD_FILES = ("pdf", "rtf")
_OTHER_FILES = ("docx", "png")
# The standard requires a reason and a purpose for each analysis, and a shell states neither.
_SPONSOR_TERMS = {
    "AnalysisReasonEnum": {"reason-not-stated": "NOT STATED"},
    "AnalysisPurposeEnum": {"purpose-not-stated": "NOT STATED"},
    "OutputFileTypeEnum": {f"file-{kind}": kind for kind in _OTHER_FILES},
}


def to_ars(package: StoredPackage, entries: Sequence[Entry]) -> bytes:
    definitions = Definitions()
    outputs, analyses, contents = [], [], []
    for order, entry in enumerate(entries, 1):
        output = package.output(entry.id)
        own = [] if output.kind == "listing" else list(_analyses(entry, output, definitions))
        outputs.append(_output(entry, output))
        analyses += own
        contents.append(_contents_item(order, output, own))
    study = package.manifest.study
    event = {
        "id": study,
        "name": f"{study}: tables, listings and figures",
        "description": _description(entries),
        "mainListOfContents": {"name": "Contents", "contentsList": {"listItems": contents}},
        "terminologyExtensions": [
            {
                "id": f"extension-{enumeration}",
                "enumeration": enumeration,
                "sponsorTerms": [{"id": id, "submissionValue": text} for id, text in terms.items()],
            }
            for enumeration, terms in _SPONSOR_TERMS.items()
        ],
        **definitions.lists(),
        "analyses": analyses,
        "outputs": outputs,
    }
    return json.dumps(event, ensure_ascii=False, separators=(",", ":")).encode() + b"\n"


def _description(entries: Sequence[Entry]) -> str:
    cuts = ", ".join(sorted({entry.cutoff for entry in entries if entry.cutoff})) or "not stated"
    return f"Data cut: {cuts}." + " Simulated data." * any(entry.simulated for entry in entries)


def _contents_item(order: int, output: Output, analyses: Sequence[Json]) -> Json:
    name = f"{output.name}: {plain(output.title)}"
    item = {"level": 1, "order": order, "name": name, "outputId": output.id}
    below = [
        {"level": 2, "order": n, "name": analysis["name"], "analysisId": analysis["id"]}
        for n, analysis in enumerate(analyses, 1)
    ]
    return item | ({"sublist": {"listItems": below}} if below else {})


def _analyses(entry: Entry, output: Output, definitions: Definitions) -> Iterator[Json]:
    """One for each row, as the analysis made it, since that has one dataset and one filter."""
    rows = list(_rows(output.unarranged or output.results))
    groups = _groups(entry, [key for _, r in rows for key in r.cells], definitions)
    for order, (name, row) in enumerate(rows, 1):
        stats = dict.fromkeys(stat for cell in row.cells.values() for stat in cell.stats or [_TEXT])
        method = definitions.method(entry.analysis, list(stats))
        operations = {operation["name"]: operation["id"] for operation in method["operations"]}
        used = sorted({grouping for key in row.cells for grouping in groups[key]})
        analysis = {
            "id": f"{entry.id}.analysis-{order}",
            "name": name,
            "reason": {"sponsorTermId": "reason-not-stated"},
            "purpose": {"sponsorTermId": "purpose-not-stated"},
            "analysisSetId": definitions.analysis_set(entry)["id"],
            "dataset": row.dataset,
            "dataSubsetId": row.filter and definitions.subset(row.dataset, row.filter)["id"],
            "methodId": method["id"],
            "orderedGroupings": [
                {"order": n, "groupingId": id, "resultsByGroup": True}
                for n, id in enumerate(used, 1)
            ],
            "results": [
                result
                for key, cell in row.cells.items()
                for result in _results(cell, operations, used, groups[key])
            ],
        }
        yield _stated(analysis)


def _rows(results: Results) -> Iterator[tuple[str, Row]]:
    sizes = {key: Cell("N", {"N": len(s)}, text=str(len(s))) for key, s in results.sizes.items()}
    if sizes:
        yield SIZE_ROW, Row((), sizes, "ADSL")
    yield from ((row_text(row.key), row) for row in results.rows if row.cells)


def _groups(
    entry: Entry, keys: Sequence[Key], definitions: Definitions
) -> dict[Key, dict[str, str]]:
    """For each column, its group in each grouping: its arm, and the rest of its labels."""
    arms = {*(arm.label for arm in entry.subjects.arms), *entry.subjects.pooled}
    found: dict[Key, dict[str, str]] = {key: {} for key in keys}
    rest = {}
    for key, groups in found.items():
        names = {n: plain(own) for n, own in enumerate(key) if dimension_of(own) == ARM}
        at = next((n for n, name in names.items() if name in arms), None)
        if at is not None:
            groups |= _group(definitions.arms(entry.subjects), names[at])
        if labels := tuple(label for n, label in enumerate(key) if n != at):
            rest[key] = key_text(labels)
    if rest:
        columns = definitions.columns(dict.fromkeys(rest.values()))
        for key, label in rest.items():
            found[key] |= _group(columns, label)
    return found


def _group(grouping: Json, name: str) -> dict[str, str]:
    return {grouping["id"]: next(g["id"] for g in grouping["groups"] if g["name"] == name)}


def _results(
    cell: Cell, operations: dict[str, str], groupings: Sequence[str], groups: dict[str, str]
) -> Iterator[Json]:
    within = [_stated({"groupingId": id, "groupId": groups.get(id)}) for id in groupings]
    for stat in cell.stats or [_TEXT]:
        value = number(cell.stats[stat]) if cell.stats else None
        yield _stated(
            {
                "operationId": operations[stat],
                "resultGroups": within,
                "rawValue": "" if value is None else str(value),
                "formattedValue": plain(cell.text),
            }
        )


def _output(entry: Entry, output: Output) -> Json:
    sections = {
        "Title": (output.name, output.title, *output.subtitles),
        "Rowlabel Header": output.results.stub,
        "Footnote": output.footnotes,
    }
    display = {
        "id": f"{entry.id}.display",
        "name": output.name,
        "displayTitle": plain(output.title),
        "displaySections": [
            _section(entry.id, kind, lines) for kind, lines in sections.items() if lines
        ],
    }
    return {
        "id": entry.id,
        "name": output.name,
        "displays": [{"order": 1, "display": display}],
        "fileSpecifications": list(_files(entry)),
    }


def _section(output: str, kind: str, lines: Sequence[str]) -> Json:
    prefix = f"{output}.{kind.split()[0].lower()}"
    parts = [
        {"order": n, "subSection": {"id": f"{prefix}-{n}", "text": plain(line)}}
        for n, line in enumerate(lines, 1)
    ]
    return {"sectionType": kind, "orderedSubSections": parts}


def _files(entry: Entry) -> Iterator[Json]:
    for path in map(PurePosixPath, entry.files):
        kind, file = path.suffix[1:], {"name": path.name, "location": str(path)}
        if kind in _STANDARD_FILES:
            yield {**file, "fileType": {"controlledTerm": kind}}
        elif kind in _OTHER_FILES:
            yield {**file, "fileType": {"sponsorTermId": f"file-{kind}"}}


def _stated(fields: Json) -> Json:
    return {name: value for name, value in fields.items() if value}
