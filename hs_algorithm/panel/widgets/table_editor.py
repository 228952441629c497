"""A small table to type in, with a blank row at its foot for the next entry."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QTableWidget, QTableWidgetItem

from ...layers.read.attributes import plain_cells
from ...messages import tr
from ..state.typed_tables import to_lines, to_rows
from .basics import action

MOST_ROWS = 200  # of a layer; a longer one is edited in its attribute table
ROWS_IN_VIEW = 7
LEAST_CHARACTERS = 8  # in a column, to have room to type


class TableEditor(QTableWidget):
    def __init__(self, columns: Sequence[str], report: Callable[[tuple[str, ...]], None]) -> None:
        super().__init__()
        self._columns, self._report = columns, report
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.horizontalHeader().setMinimumSectionSize(
            LEAST_CHARACTERS * self.fontMetrics().averageCharWidth()
        )
        self.horizontalHeader().setStretchLastSection(True)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        remove = action(self, "remove_row", tr("Remove this row"), self._remove_row)
        self.addAction(remove)
        self.cellChanged.connect(lambda: self._report(to_lines(self._rows())))

    def show_table(self, table: tuple[str, ...] | QgsVectorLayer | None, is_wanted: bool) -> None:
        """An edit to a layer's rows makes a copy for the scenario, and leaves the layer as it is."""
        if isinstance(table, QgsVectorLayer):
            is_wanted = is_wanted and table.featureCount() <= MOST_ROWS
            given = _layer_rows(table) if is_wanted else []
        else:
            given = to_rows(table or ())
        self.setVisible(is_wanted)
        header, *rows = given or [[]]
        header += [name for name in self._columns if name not in map(str.casefold, header)]
        rows = [row + [""] * (len(header) - len(row)) for row in [*rows, []]]
        if [header, *rows] == self._rows():
            return
        self.blockSignals(True)
        self.setColumnCount(len(header))
        self.setRowCount(len(rows))
        self.setHorizontalHeaderLabels(header)
        for number, row in enumerate(rows):
            for column, cell in enumerate(row):
                if self.item(number, column) is None:
                    self.setItem(number, column, QTableWidgetItem())
                self.item(number, column).setText(cell)
        self.blockSignals(False)
        self.resizeColumnsToContents()
        edges = self.horizontalHeader().sizeHint().height() + self.horizontalScrollBar().sizeHint().height()
        self.setFixedHeight(edges + min(len(rows), ROWS_IN_VIEW) * self.rowHeight(0) + 2 * self.frameWidth())

    def _rows(self) -> list[list[str]]:
        columns = range(self.columnCount())
        header = [self.horizontalHeaderItem(column).text() for column in columns]
        rows = (
            [self.item(row, column).text().strip() for column in columns] for row in range(self.rowCount())
        )
        return [header, *rows]

    def _remove_row(self) -> None:
        header, *rows = self._rows()
        self._report(
            to_lines([header, *(row for number, row in enumerate(rows) if number != self.currentRow())])
        )


def _layer_rows(layer: QgsVectorLayer) -> list[list[str]]:
    own = [index for index in layer.attributeList() if layer.fields().at(index).name() != "fid"]
    cells = (plain_cells(feature.attributes()) for feature in layer.getFeatures())
    rows = (["" if row[index] is None else str(row[index]).strip() for index in own] for row in cells)
    return [[layer.fields().at(index).name() for index in own], *rows]
