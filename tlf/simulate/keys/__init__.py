"""The keys of each part of a recipe."""
