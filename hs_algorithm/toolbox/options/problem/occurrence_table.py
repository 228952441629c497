"""Species as a table of their own, with a row for each species in each parcel."""

from __future__ import annotations

import re

from ....errors import listing
from ....formats.occurrences.long import FEATURE_ID_OF, Records
from ....formats.table.table import Table
from ....messages import tr
from ...algorithm import Algorithm
from ...tables import EncodingParameter, LayerTable, TableParameter
from ..group import Options
from ..parameters import field
from ..study import ProblemGroup, Study

# On the progress bar of the reading, whichever table holds the species gets most of the way.
SPECIES_START, SPECIES_END = 10, 95
_IN_KM2 = re.compile(r"(?<!per[ _])(?<!/)km[2²]", re.IGNORECASE)


class OccurrenceTable(ProblemGroup):
    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            TableParameter("OCCURRENCES", tr("Occurrence table (instead of species fields)"), optional=True),
            tr(
                "A table with a row for each species in each parcel, and the fields parcel, species and, if "
                "you have it, amount. The Species per parcel tools write one."
            ),
        )
        for key, label, help_text in (
            ("PARCEL", tr("Occurrence table: parcel field"), tr("Holds the parcel ids. By default, parcel.")),
            ("SPECIES", tr("Occurrence table: species field"), tr("Holds the names. By default, species.")),
            (
                "AMOUNT",
                tr("Occurrence table: amount field"),
                tr(
                    "Holds counts or areas. By default, amount or probability; if there is no such field, "
                    "each row counts as 1."
                ),
            ),
            (
                "FUTURE",
                tr("Occurrence table: future field"),
                tr(
                    "Names each row's future. Every target must hold in each. By default, future or scenario."
                ),
            ),
        ):
            algorithm.add(field(f"OCCURRENCE_{key}_FIELD", label, "OCCURRENCES"), help_text)
        algorithm.addParameter(EncodingParameter())

    def __init__(self, options: Options) -> None:
        self._names = [options.text(f"OCCURRENCE_{part}_FIELD") for part in ("PARCEL", "SPECIES", "AMOUNT")]
        self._future = options.text("OCCURRENCE_FUTURE_FIELD")
        self._table: Table | None = None
        self.records: Records | None = None
        self.parcels_span = (0, SPECIES_START if options.has_source("OCCURRENCES") else SPECIES_END)

    def check(self, study: Study) -> None:
        expected = [*self._names, "parcel", "species", "amount"]
        self._table = study.open_table("OCCURRENCES", expected, (SPECIES_START, SPECIES_END))
        if self._table is None:
            return
        if not study.reader.id_name and not self._table.find(FEATURE_ID_OF):
            study.findings.error(
                tr(
                    "An occurrence table needs a parcel id field, and {table} has none named parcel. "
                    "Choose one as the parcel id (ID_FIELD): {names}.",
                    table=study.table.title,
                    names=listing(study.table.names),
                )
            )
        Records.fields(self._table, *self._names)

    @property
    def unit(self) -> str:
        """Of the amounts, if the name or the alias of their field gives it."""
        table = self._table
        if table is None or not (name := self._names[2] or table.find("amount")):
            return ""
        alias = (
            table.source.fields().at(table.position(name)).alias() if isinstance(table, LayerTable) else ""
        )
        return "km²" if _IN_KM2.search(f"{name} {alias}") else ""

    def read(self, study: Study) -> None:
        if self._table and study.parcels:
            records = Records.read(self._table, *self._names, future=self._future)
            study.feedback.pushInfo(records.summary())
            study.occurrences = study.reader.joined(records, study.parcels)
            study.source.has_probabilities = records.has_probabilities and not self._names[2]
            if study.source.has_probabilities:
                study.feedback.pushInfo(
                    tr(
                        "They are taken as probabilities. To add them up as plain amounts, choose that field "
                        "as 'Occurrence table: amount field' (OCCURRENCE_AMOUNT_FIELD)."
                    )
                )
            self.records = records
