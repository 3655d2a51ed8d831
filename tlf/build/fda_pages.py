"""The check that pages have a wide enough margin on the binding edge."""

from collections.abc import Sequence

from tlf.problems import Problem, some
from tlf.spec.shell import Shell

BINDING_MARGIN = 0.75
"""The minimum binding margin in inches, from FDA's PDF Specifications."""


def narrow_bindings(shells: Sequence[Shell]) -> list[Problem]:
    """A warning for each edge at which pages leave too little room to be bound."""
    edges: dict[str, list[Shell]] = {}
    for shell in shells:
        width, height = shell.page.size
        edge = "top" if width > height else "left"
        if round(getattr(shell.page.margins, edge), 3) < BINDING_MARGIN:
            edges.setdefault(edge, []).append(shell)
    return [
        Problem(
            f"The {edge} margin of {some(shell.id for shell in narrow)} is under the 3/4 inch that "
            "FDA asks for on the binding edge. Set a wider one under `page: margins`.",
            narrow[0].place,
            "warning",
        )
        for edge, narrow in edges.items()
    ]
