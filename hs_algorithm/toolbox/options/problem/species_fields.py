"""Species as columns of the parcel layer: picked, matched by a pattern, or detected."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterString

from ....errors import InputError, listing
from ....formats.occurrences import detection
from ....formats.occurrences.sightings import SPECIES_FIELDS
from ....formats.occurrences.wide import occurrences_from_columns
from ....formats.table.cells import name_key
from ....formats.table.column import Column
from ....messages import tr
from ...algorithm import Algorithm
from ...tables import LayerTable
from ..group import Options
from ..parameters import field
from ..study import ProblemGroup, Study


class SpeciesFields(ProblemGroup):
    IS_BASIS = True

    @classmethod
    def declare(cls, algorithm: Algorithm) -> None:
        algorithm.add(
            field("SPECIES_FIELDS", tr("Species fields (detected if empty)"), "INPUT", several=True),
            tr(
                "One column for each species, holding 0/1, yes/no, counts or other amounts. NULL is absent. "
                "Columns of 0/1 or yes/no are detected; counts must be chosen here or by a pattern."
            ),
        )
        algorithm.add(
            QgsProcessingParameterString("SPECIES_PATTERN", tr("Species fields by pattern"), optional=True),
            tr(
                "Takes the fields whose names match, such as sp_*. A lone * takes every numeric field except "
                "ids, areas, costs and the like."
            ),
        )

    def __init__(self, options: Options) -> None:
        self._picked_names, self._pattern = (
            options.question.get("SPECIES_FIELDS", ()),
            options.text("SPECIES_PATTERN"),
        )
        self._has_table = options.has_source("OCCURRENCES")
        # Positions among the fields of the parcels.
        self.picked: list[int] = []
        self.candidates: list[int] = []  # may be species, by the pattern or by detection
        self.chosen: list[int] = []

    def check(self, study: Study) -> None:
        for name in self._picked_names:
            with study.findings.collected():
                self.picked.append(study.table.position(name))
        others = set(map(name_key, study.column_names))
        if twice := [name for name in self._picked_names if name_key(name) in others]:
            study.findings.error(
                tr(
                    "The id or cost field can't also be a species. Remove {names} from the species fields.",
                    names=listing(twice),
                )
            )
        if self._has_table and (self._picked_names or self._pattern):
            raise InputError(
                tr("Species were given both as fields and as an occurrence table. Leave one out.")
            )
        if not self._has_table and (self._pattern or not self._picked_names):
            taken = {*study.used_fields, *map(name_key, self._picked_names)}
            self.candidates = [
                position
                for position, name in enumerate(study.table.names)
                if detection.matches(name, self._pattern or "*")
                and name_key(name) not in taken
                and not detection.is_set_aside(name)
            ]

    def choose(self, study: Study) -> None:
        """Settle which candidates are species, now that their cells are known."""
        if self._has_table:
            return
        columns, table = study.reader.columns, study.table
        self._check_transposed(study)
        found = set(detection.choose_species([columns[p] for p in self.candidates], self._pattern))
        if self._pattern and not found:
            raise InputError(
                tr(
                    "The pattern {pattern} matches no species field of {table}. Its fields are: {names}.",
                    pattern=self._pattern,
                    table=table.title,
                    names=listing(table.names),
                )
            )
        self.chosen = sorted({*self.picked, *(p for p in self.candidates if columns[p] in found)})
        if not self.chosen:
            raise InputError(
                tr(
                    "No species were found among the fields of {table} ({names}). "
                    "Choose the species fields, or give an occurrence table.",
                    table=table.title,
                    names=listing(table.names),
                )
            )
        left = [table.names[p] for p in sorted(set(range(len(table.names))) - set(self.chosen))]
        study.feedback.pushInfo(
            tr(
                "Fields taken as species ({count:,}): {taken}. Left out: {left}.",
                count=len(self.chosen),
                taken=listing(table.names[p] for p in self.chosen),
                left=listing(filter(None, left), 30) or tr("none"),
            )
        )

    def read(self, study: Study) -> None:
        if self.chosen:
            labels = study.parcels.labels if study.parcels else study.table.rows.tolist()
            study.occurrences = occurrences_from_columns(
                labels, [study.reader.columns[p] for p in self.chosen], self._labels(study)
            )

    def names(self, study: Study) -> list[str]:
        """Of the chosen fields, as the layer spells them."""
        table = study.table
        names = table.source.fields().names() if isinstance(table, LayerTable) else table.names
        return [names[position] for position in self.chosen]

    def _labels(self, study: Study) -> Column | None:
        """The ids or, failing those, the first field if it is no species."""
        if study.reader.id_name:
            return study.column(study.reader.id_name)
        return None if 0 in self.chosen else study.reader.columns.get(0)

    def _check_transposed(self, study: Study) -> None:
        if name := study.table.find(*SPECIES_FIELDS):
            message = tr(
                "{table} has a field named {name}, but each row is read as a parcel. If the rows are "
                "species, transpose the table. If they are occurrences, give it as OCCURRENCES. If they are "
                "parcels, choose the species fields (SPECIES_FIELDS).",
                table=study.table.title,
                name=name,
            )
            column = study.reader.columns.get(study.table.position(name))
            if not self.picked and column is not None and detection.kind_of(column) == detection.Kind.TEXT:
                raise InputError(message)
            study.warn(message)
