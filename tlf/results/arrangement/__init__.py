"""A table's `layout`: one step after its analysis, which works from the meaning of its cells."""
