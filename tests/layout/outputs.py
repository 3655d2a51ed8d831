"""Outputs to lay out, and ways to read their pages."""

import random

from tlf.layout.document import Table
from tlf.markup import MARKS, PAGE, PAGES, from_tags
from tlf.results.model import Cell, Column, Drawing, Output, Results, Row
from tlf.spec.page import Band, PageStyle
from tlf.spec.rules import Rules, Ruling

ARMS = (Column(("Placebo",), "n (%)"), Column(("Active",), "n (%)"))
WORDS = (  # noqa: SIM905
    "acute renal failure with mild to moderate infusion-related reaction and raised alanine "
    "aminotransferase (resolved) after dose 2, nausea/vomiting; WITHDRAWN by investigator"
).split()


def style(**settings):
    header = [
        Band(left="Example Pharma", right=f"Page {PAGE} of {PAGES}"),
        Band(left="Protocol EX-433", right="Data cut: 2025-03-31"),
    ]
    return PageStyle(**{"header": header, "footer": [Band(left="Source: ADSL")], **settings})


def row(key, *texts, columns=ARMS):
    key = (key,) if isinstance(key, str) else key
    return Row(key, {c.key: Cell(text=t) for c, t in zip(columns, texts, strict=False)})


def table(rows, columns=ARMS, kind="table", page=None, footnotes=(), title="Events", **results):
    return Output(
        id="t-14-1",
        kind=kind,
        number="14.1",
        title=title,
        results=Results(tuple(columns), tuple(rows), **results),
        subtitles=("(Safety Population)",),
        footnotes=tuple(footnotes),
        page=page or style(),
        study="EX-433",
    )


def listing(records, columns, **settings):
    rows = [row(str(n), *record, columns=columns) for n, record in enumerate(records)]
    return table(rows, columns, "listing", **settings)


def figure(label="Peak ALT", keys=((),), draws=None, **settings):
    def draw(canvas):
        from matplotlib.figure import Figure

        if draws is not None:
            draws.append(canvas)
        drawn = Figure((canvas.width, canvas.height), layout="constrained")
        axes = drawn.subplots()
        axes.plot([1, 2, 3], [-2, 1, 3], "o-")
        axes.set_xlabel(label)
        return drawn

    drawings = tuple(Drawing(draw, "A line & three points", key) for key in keys)
    return table([], kind="figure", drawings=drawings, **settings)


def block(heading, size):
    return [row(heading), *(row((heading, f"{heading}.{n}"), "1", "2") for n in range(size))]


def prose(count, seed=0):
    return " ".join(random.Random(seed).choices(WORDS, k=count))


def unmarked(text):
    return MARKS.sub("", text)


def tables(document):
    return [page.content for page in document.pages if isinstance(page.content, Table)]


def labels(document):
    """The first cell of each row, page by page."""
    return [[r.cells[0].text for r in t.rows] for t in tables(document)]


def heads(content):
    return [["\n".join(p.text for p in h.paragraphs) for h in r.cells] for r in content.heads]


def column_heads(content):
    """The head of each column, from whichever row holds it."""
    found = {}
    for head_row in content.heads:
        column = 0
        for head in head_row.cells:
            if head.rows:
                found[column] = head
            column += head.span
    return [found[column] for column in range(len(content.widths))]


def adverse_events(page=None, classes=9):
    chance = random.Random(1)
    columns = (
        Column(("Placebo",), "n (%)"),
        Column(("Examplib", "15 mg"), "n (%)"),
        Column(("Examplib", "45 mg once daily for twelve weeks"), "n (%)"),
        Column(("Versus placebo", "Difference"), "(95% CI)"),
        Column(("Versus placebo", from_tags("p-value<sup>a</sup>"))),
    )

    def counted(key):
        counts = [chance.choice([0, 1, 7, 9, 21, 98, 167]) for _ in range(3)]
        d = chance.uniform(-12, 12)
        texts = [f"{n} ({n / 1.67:.1f})" if n else "0" for n in counts]
        texts += [f"{d:.1f} ({d - 6:.1f}, {d + 6:.1f})", chance.choice(["<0.001", "0.412", "NE"])]
        return row(key, *texts, columns=columns)

    rows = [counted(("Any adverse event",))]
    for n in range(classes):
        name = f"Class {n} {prose(chance.choice([2, 4, 12]), n)}"
        terms = range(chance.choice([2, 5, 9, 45]))
        rows += [counted((name,)), *(counted((name, f"Term {n}.{t} {prose(2, t)}")) for t in terms)]
    return table(
        rows,
        columns,
        page=page,
        title="Treatment-Emergent Adverse Events by System Organ Class and Preferred Term",
        footnotes=["A subject counts once in each row.", from_tags(f"<sup>a</sup> {prose(50)}")],
        sizes={column.key: range(167) for column in columns[:3]},
        stub=("System Organ Class", "Preferred Term"),
    )


def mixed_numbers(page=None):
    rows = [
        row("Age (years)"),
        row(("Age (years)", "n"), "167", "84"),
        row(("Age (years)", "Mean (SD)"), "75.2 (8.59)", "104.4 (17.89)"),
        row(("Age (years)", "Median"), "76.0", "NE"),
        row(("Age (years)", "Min, Max"), "52, 89", "5, 108"),
        row("Response"),
        row(("Response", "Yes"), "98 (58.7)", "12/84 (14.3)"),
        row(("Response", "No"), "9 (5.4)", "2/84 (2.4)"),
        row(("Response", "Missing"), "0", "Not done"),
        row("Difference (95% CI)", "", "3.9 (-5.2, 13.0)"),
        row("p-value", "-", from_tags("<0.001<sup>a</sup>")),
    ]
    return table(rows, page=page, sizes={("Placebo",): range(167), ("Active",): range(84)})


def events_listing(count=90, page=None):
    chance = random.Random(2)
    names = ["Term", "Reported term", "Start date", "Severity", "Serious", "Outcome", "Action"]
    columns = [
        Column(("Arm",), align="left", identifies=True),
        Column(("Subject",), align="left", identifies=True),
        *(Column((name,), align="left") for name in names),
        Column(("Study day",)),
    ]
    records = [
        (
            "Placebo" if n < count / 2 else "Examplib 45 mg",
            f"01-701-{1000 + n // 25}",
            prose(2, n % 300).capitalize(),
            f"R{n} {prose(chance.choice([1, 2, 3, 9]), n)}",
            f"2024-{chance.randint(1, 12):02}-{chance.randint(1, 28):02}",
            chance.choice(["MILD", "MODERATE", "SEVERE"]),
            chance.choice("NY"),
            chance.choice(["RECOVERED", "NOT RECOVERED"]),
            chance.choice(["Dose not changed", "Drug withdrawn", ""]),
            str(chance.randint(-5, 200)),
        )
        for n in range(count)
    ]
    return listing(records, columns, page=page)


def wide(page=None, arms=7, count=40):
    columns = [
        Column((f"Arm {a}", s)) for a in range(arms) for s in ("Baseline", "Value", "Change")
    ]
    rows = [
        row(f"Visit {n}", *[f"{n * 3.1:.1f} (8.59)"] * 99, columns=columns) for n in range(count)
    ]
    return table(rows, columns, page=page, sizes={(f"Arm {a}",): range(50) for a in range(arms)})


def by_parameter():
    columns = [Column((arm, name)) for arm in ("Placebo", "Active") for name in ("Value", "Change")]
    rows = [
        Row(("ALT",), {("Active", "Value"): Cell("size", text="(N=7)")}),
        row(("ALT", "Week 2"), "1", "2", "3", "4", columns=columns),
        row("AST"),
        row(("AST", "Week 4"), "5", "6", "7", "8", columns=columns),
    ]
    return table(rows, columns, page_depth=1, sizes={("Placebo",): range(8), ("Active",): range(9)})


TYPED = (r"{a}\par", "t_ae_soc", "<0.001", "A & B", "$5 and $6", "x^2 <b>", "≥ µ é 𝛼", "'q' \"d\"")


def awkward():
    """Outputs by name, between them with every shape and every kind of paper and type."""
    notes = [Column(("Subject",), align="left", identifies=True), Column(("Note",), align="left")]
    styled = from_tags(f"<b>Bold {prose(30)}</b> H<sub>2</sub>O m<sup>2</sup><br><i>in vivo</i>")
    long_band = Band(left=prose(30), center="DRAFT", right=f"Page {PAGE}")
    return {
        "events": adverse_events(),
        "events-arial": adverse_events(style(font="Arial", font_size=10.5, paper="a4"), 4),
        "events-courier": adverse_events(
            style(font="Courier New", font_size=8, orientation="portrait"), 4
        ),
        "numbers": mixed_numbers(style(font_size=12, paper="a4", orientation="portrait")),
        "listing": events_listing(),
        "listing-split": events_listing(30, style(font="Courier New", font_size=12)),
        "wide": wide(),
        "empty": table([], page=PageStyle(), stub=("Cause of death",)),
        "full": table([row(f"Row {n}", "1", "2") for n in range(120)], page=PageStyle()),
        "text": table(
            [row(text, text, "1") for text in (*TYPED, "W" * 200, prose(40), styled)],
            page=style(header=[long_band, Band(left="L", center="C", right="R")]),
            title=styled,
            footnotes=TYPED,
        ),
        "tall": listing([("01", "Short"), ("02", prose(1500)), ("03", "Short")], notes),
        "footnotes": table(block("A", 40), footnotes=[prose(70, n) for n in range(18)]),
        "by-parameter": by_parameter(),
        "grid": adverse_events(
            style(rules="grid", draft=True, bold=["titles", "heads"], font="Arial", font_size=11), 3
        ),
        "double": adverse_events(
            style(
                rules=dict.fromkeys(Ruling._fields, "double"),
                bold="cells",
                italic=["header", "footnotes"],
                title_align=["left", "right"],
                space={"below_header": 0, "below_titles": 0},
            ),
            3,
        ),
        "ruled": events_listing(40, style(rules="horizontal", title_align="left", font_size=10)),
        "figure": figure("$5 and $6 ≥ µ", keys=[("ALT",), ("AST",)], footnotes=[prose(60)]),
    }


def random_output(seed):
    """A table or listing of any shape. Each column's label starts with a word of its own."""
    chance = random.Random(seed)
    kind = chance.choice(["table", "listing"])

    def text(*lengths):
        return prose(chance.choice(lengths), chance.random())

    def cell(column):
        if column.identifies:
            return f"01-{chance.randint(1, 3)}"
        if column.align != "decimal":
            return text(600) if chance.random() < 0.004 else text(0, 1, 1, 2, 3, 12)
        n = chance.choice([0, 7, 84, 1204])
        return chance.choice([f"{n}", f"{n} ({n / 12.04:.1f})", f"-{n}.5 (-1.0, {n}.2)", "NE"])

    columns = []
    for n in range(chance.choice([1, 2, 4, 7, 16])):
        above = [f"Arm {n // 3} {prose(n // 3 % 2 * 5)}"] * (seed % 2)
        is_key = kind == "listing" and n == 0
        columns.append(
            Column(
                (*above, f"C{n} {text(0, 1, 5)}"),
                align=chance.choice(["decimal", "decimal", "left", "center", "right"]),
                width=chance.choice([None] * 12 + [0.9, 3, 20]),
                identifies=is_key,
            )
        )
    rows, parents = [], ()
    for n in range(chance.choice([0, 1, 12, 70])):
        if kind == "table" and chance.random() < 0.2:
            parents = parents[: chance.randint(0, 2)]
            for _ in range(chance.randint(0, 2)):
                parents = (*parents, f"Heading {n} {text(0, 3, 25)}")
                rows.append(row(parents))
        label = f"{n} {'W' * 200 if chance.random() < 0.02 else text(1, 2, 4, 25)}"
        rows.append(row((*parents, label), *map(cell, columns), columns=columns))
    page = style(
        paper=chance.choice(["letter", "a4"]),
        orientation=chance.choice(["landscape", "portrait"]),
        font=chance.choice(["Times New Roman", "Arial", "Courier New"]),
        font_size=chance.randint(16, 24) / 2,
    )
    house = {
        "rules": Rules(like=chance.choice(["three", "three", "none", "horizontal", "grid"])),
        "bold": chance.choice([[], ["titles", "heads"]]),
    }
    page = page.model_copy(update=house)
    footnotes = [text(5, 40, 40, 900) for _ in range(chance.choice([0, 1, 3]))]
    return table(rows, columns, kind, page, footnotes, text(3, 30), stub=("Label",))
