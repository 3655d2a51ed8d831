"""The order of rows and columns whose labels come from several places."""

from collections.abc import Iterator, Sequence

from tlf.results.arrangement.dimensions import Axis
from tlf.results.arrangement.placing import Label, Labels
from tlf.results.model import Key, Results


class Order:
    """Labels keep the order that they had among their siblings, wherever they go."""

    def __init__(self, results: Results) -> None:
        self._places: dict[tuple[Axis, Key], dict[str, int]] = {}
        both: dict[Axis, list[Key]] = {
            "rows": [row.key for row in results.rows],
            "columns": [column.key for column in results.columns],
        }
        for axis, keys in both.items():
            for key in keys:
                for at, label in enumerate(key):
                    siblings = self._places.setdefault((axis, key[:at]), {})
                    siblings.setdefault(label, len(siblings))

    def tree(self, keys: Sequence[Labels], above: Key = ()) -> Iterator[Key]:
        """Every key and every start of one, each followed by those that it starts."""
        depth, under = len(above), dict[str, list[Labels]]()
        for key in keys:
            if len(key) > depth:
                under.setdefault(key[depth].text, []).append(key)
        for text in self._woven([key[depth] for own in under.values() for key in own]):
            yield (*above, text)
            yield from self.tree(under[text], (*above, text))

    def _woven(self, labels: Sequence[Label]) -> list[str]:
        """Each label goes before the first that ever followed it, or else last."""
        runs: dict[object, dict[str, int]] = {}
        for label in labels:
            places = self._places.get(label.siblings, {}) if label.siblings else {}
            run = runs.setdefault(label.siblings if label.text in places else label.text, {})
            run[label.text] = places.get(label.text, 0)
        order: list[str] = []
        for run in runs.values():
            at, known = len(order), set(order)
            for text in sorted(run, key=run.__getitem__, reverse=True):
                if text in known:
                    at = order.index(text)
                else:
                    order.insert(at, text)
        at_side = {x.text for x in labels if x.is_side} - {x.text for x in labels if not x.is_side}
        return sorted(order, key=lambda text: text in at_side)
