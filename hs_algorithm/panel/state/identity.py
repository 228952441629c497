"""How a parcel is known again, after its layer has been edited, renumbered or saved anew."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from typing import Any, NamedTuple

import numpy as np
from qgis.core import QgsFeatureRequest, QgsFeedback

from ...layers.feedback import check_cancel
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ...toolbox.parcels import Parcels
from ..map.shapes import Place, Shapes


class Identity(NamedTuple):
    label: Label
    field: str = ""  # that holds the label; without one it is a feature id, which may change
    key: str = ""  # the layer's own, if it has one
    place: Place | None = None


Choice = tuple[Identity, str]  # a parcel of a plan, with its zone if there are zones


class Register:
    """The parcels of one reading, by their identities."""

    def __init__(self, parcels: Parcels, feedback: QgsFeedback) -> None:
        self.labels, self.shapes = parcels.labels, Shapes(parcels, feedback)
        self._field = parcels.id_name or ""
        self._keys = _keys(parcels, feedback)
        self._by_label = {label: position for position, label in enumerate(self.labels)}
        self._by_key = {key: position for position, key in enumerate(self._keys) if key}
        self._identities: dict[int, Identity] = {}  # they take long to make, so only those asked for

    def positions(self, labels: Iterable[Label]) -> np.ndarray:
        return np.sort(np.array([self._by_label[each] for each in labels], dtype=np.int64))

    def identity(self, label: Label) -> Identity:
        position = self._by_label[label]
        if position not in self._identities:
            place = self.shapes.place(position)
            self._identities[position] = Identity(label, self._field, self._keys[position], place)
        return self._identities[position]

    def find(self, identities: Iterable[Identity]) -> dict[Identity, Label]:
        """Today's label of each parcel that is still there: by its id field, its shape, or the layer's key.

        The key finds a parcel that was reshaped, but is not trusted once a shape turns up under another.
        """
        found: dict[Identity, Label] = {}
        reshaped, are_keys_kept = [], True
        for each in dict.fromkeys(identities):
            is_present = each.label in self._by_label
            if (each.field and each.field == self._field) or not (each.field or each.key or each.place):
                if is_present:
                    found[each] = self.labels[self._by_label[each.label]]
            elif is_present and self.identity(each.label) == each:
                found[each] = each.label
            elif each.place and (position := self.shapes.at(each.place)) is not None:
                found[each] = self.labels[position]
                are_keys_kept &= each.key in ("", self._keys[position])
            elif each.key in self._by_key:
                reshaped.append(each)
        for each in reshaped if are_keys_kept else ():
            found[each] = self.labels[self._by_key[each.key]]
        return found

    def choices(self, problem: Problem, selection: Selection) -> list[Choice]:
        """Parcels in the first zone are left out, as those that are not selected are."""
        if selection.zones is None:
            return [(self.identity(parcel), "") for parcel in selection.parcels]
        first = problem.zones[0].name
        return [(self.identity(parcel), zone) for parcel, zone in selection.zones.items() if zone != first]

    def plan(self, choices: Collection[Choice]) -> Any:
        """As the solver takes it, without the parcels that are gone."""
        found = self.find(parcel for parcel, _ in choices)
        zones = {found[parcel]: zone for parcel, zone in choices if parcel in found}
        return zones if any(zones.values()) else list(zones)


def _keys(parcels: Parcels, feedback: QgsFeedback) -> list[str]:
    source, keys = parcels.source, {}
    if source.key_fields and source.provider == "ogr":  # its key is the feature id; below 0 while unsaved
        keys = {each: str(each) for each in parcels.feature_ids if each >= 0}
    elif source.key_fields:
        for feature in source.getFeatures(QgsFeatureRequest().setSubsetOfAttributes(source.key_fields)):
            check_cancel(feedback)
            if feature.id() >= 0:
                keys[feature.id()] = "|".join(str(feature.attribute(index)) for index in source.key_fields)
    return [keys.get(each, "") for each in parcels.feature_ids]
