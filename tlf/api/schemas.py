"""JSON Schemas of the YAML files, for editors."""

import json
from typing import Any

from tlf.problems import InputError, suggest

FILES = ("shells", "study", "recipe", "style")


def schema(file: str = "shells") -> dict[str, Any]:
    """The JSON Schema of `shells`, `study`, `recipe` or `style`, with installed analyses."""
    if file not in FILES:
        raise InputError(f"There is no schema `{file}`. {suggest(file, FILES)}")
    from tlf.schema.files import recipe_schema, study_schema, style_schema
    from tlf.schema.shells import shells_schema

    makers = (shells_schema, study_schema, recipe_schema, style_schema)
    made = makers[FILES.index(file)]()
    # Its parts are shared, with each other and with the models' defaults.
    return dict(json.loads(json.dumps(made)))
