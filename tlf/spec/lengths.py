"""Lengths on the page."""

import re
from typing import Annotated, Any

from pydantic import BeforeValidator, Field

_PER_INCH = {"in": 1.0, "cm": 2.54, "mm": 25.4, "pt": 72.0}


def _inches(value: Any) -> Any:
    if isinstance(value, str) and (found := re.fullmatch(r"([\d.]+) *(in|cm|mm|pt)", value)):
        return float(found[1]) / _PER_INCH[found[2]]
    return value


Inches = Annotated[float, BeforeValidator(_inches), Field(ge=0)]
"""A length in inches, or with its unit: `2 cm`."""
