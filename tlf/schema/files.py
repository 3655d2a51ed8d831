"""The schemas of `study.yaml`, of a style and of a recipe."""

from tlf.schema.fields import keys_of
from tlf.schema.keys import recipe_keys
from tlf.schema.writer import Json, Writer
from tlf.spec.settings import Settings
from tlf.spec.shared_style import Style
from tlf.spec.windows import Window


def study_schema() -> Json:
    writer = Writer()
    writer.partial.add(Window)  # in a mapping, its key gives its `visit`
    return writer.document("tlf study", writer.mapping(keys_of(Settings)))


def style_schema() -> Json:
    writer = Writer()
    return writer.document("tlf style", writer.mapping(keys_of(Style)))


def recipe_schema() -> Json:
    # A recipe may extend others, or be only a part that others extend.
    writer = Writer(placeholders=False, whole=False)
    return writer.document("tlf recipe", writer.mapping(recipe_keys()))
