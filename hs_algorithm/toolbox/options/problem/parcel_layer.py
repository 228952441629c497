"""The parcels and their ids. `Study` reads them, since every other group needs them."""

from __future__ import annotations

from ....messages import tr
from ...algorithm import Algorithm
from ...tables import TableParameter
from ..group import OptionGroup
from ..parameters import field


class ParcelLayer(OptionGroup):
    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("INPUT", tr("Parcels")),
            tr(
                "The hexagons or other planning units to choose from, usually with a column for each "
                "species. A table with no geometry will do."
            ),
        )


class ParcelId(OptionGroup):
    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            field("ID_FIELD", tr("Parcel id"), "INPUT"),
            tr(
                "A field that is different for every parcel. By default the field named parcel or, failing "
                "that, the feature id. An occurrence table needs a real field."
            ),
            advanced=True,
        )
