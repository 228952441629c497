"""A bar for each species against its target, the missed ones first, with a search box.

If species have groups, it has a bar for each group, the worst first, and a click lists that group's species.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from qgis.gui import QgsFilterLineEdit
from qgis.PyQt.QtCore import (
    QEvent,
    QItemSelectionModel,
    QModelIndex,
    QRect,
    QSize,
    QStringListModel,
    Qt,
    pyqtSignal,
)
from qgis.PyQt.QtGui import QColor, QPainter, QPalette
from qgis.PyQt.QtWidgets import (
    QListView,
    QStyle,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QVBoxLayout,
    QWidget,
)

from ...messages import number, percent, rough, tr, trn
from ...palette import GREENS, ORANGE
from ...report.groups import GroupProgress, by_group
from ...report.sentences.terms import is_expected
from ...report.wording import qualified
from ...solver.problem.occurrences import Label
from ...solver.problem.problem import Problem
from ..state.plan import Plan
from .basics import as_html

BAR_HEIGHT, PADDING = 4, 3  # pixels
TRACK = QColor(128, 128, 128, 70)  # shows on light and on dark


class SpeciesList(QWidget):
    picked_changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.picked: Label | None = None
        self._plan: Plan | None = None
        self._rows: list[int | GroupProgress] = []  # a species is its position in the problem
        self._opened = ""  # the group whose species are listed
        self._search, self._view, self._model = QgsFilterLineEdit(), _View(), _Names(self)
        self._search.setObjectName("hsreserve_search_species")
        self._search.setShowSearchIcon(True)
        self._search.setPlaceholderText(tr("Search, or click one to see where it lives"))
        self._search.textChanged.connect(self._fill)
        self._view.setObjectName("hsreserve_species")
        self._view.setModel(self._model)
        self._view.setItemDelegate(_Bars(self))
        self._view.setUniformItemSizes(True)
        self._view.setEditTriggers(QListView.EditTrigger.NoEditTriggers)
        self._view.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._view.clicked.connect(self._open_group)
        self._view.selectionModel().selectionChanged.connect(self._pick)
        column = QVBoxLayout(self)
        column.setContentsMargins(2, 4, 2, 2)
        column.addWidget(self._search)
        column.addWidget(self._view)

    def show_plan(self, plan: Plan | None) -> None:
        if plan is not self._plan:
            self._plan = plan
            self._fill()

    def bar(self, row: int) -> tuple[float, bool, str]:
        """The part of its target that a species has, whether that is enough, and the same in words."""
        plan, species = self._plan, self._rows[row]
        if isinstance(species, GroupProgress):
            return (
                species.mean,
                species.met == species.species,
                tr("met: {met:,} of {all:,}", met=species.met, all=species.species),
            )
        held, target = plan.standing.held[species], plan.standing.target[species]
        future = plan.standing.future[species]
        share = held if is_expected(plan.problem) else 1 - self._lacking[species]
        is_met = self._covered[species]
        words = _progress(plan.problem, species, held, target, is_met)
        return share, is_met, words if future is None or is_met else qualified(words, str(future))

    def _fill(self) -> None:
        plan, self._rows, names = self._plan, [], []
        if plan is not None:
            problem, wanted = plan.problem, self._search.text().strip().casefold()
            self._lacking = problem.lacking(plan.held)
            self._covered = problem.covered(plan.held)
            names = list(map(plan.inputs.wording.name, problem.species))
            spare = plan.held / np.maximum(problem.target, np.finfo(np.float32).tiny)
            order = np.lexsort((spare, -self._lacking))
            self._rows = [
                each for each in order[problem.is_found[order]].tolist() if wanted in names[each].casefold()
            ]
            if not wanted:
                self._rows = self._grouped(plan, self._rows)
        scrolled = self._view.verticalScrollBar().value()
        self._model.setStringList([self._title(each, names) for each in self._rows])
        for row, species in enumerate(self._rows if self.picked is not None else ()):
            if isinstance(species, int) and plan.problem.species[species] == self.picked:
                self._view.setCurrentIndex(self._model.index(row))
        self._view.verticalScrollBar().setValue(scrolled)

    def _grouped(self, plan: Plan, species: list[Any]) -> list[int | GroupProgress]:
        groups, rows = by_group(plan.problem, plan.held, plan.inputs.wording.groups), []
        for group in groups:
            members = set(group.members) if group.name == self._opened else ()
            rows += [group, *(each for each in species if each in members)]
        return rows if groups else species

    def _title(self, row: int | GroupProgress, names: list[str]) -> str:
        if isinstance(row, int):
            return names[row]
        return f"{'▾' if row.name == self._opened else '▸'} {row.name}"

    def _open_group(self, index: QModelIndex) -> None:
        row = self._rows[index.row()]
        if isinstance(row, GroupProgress):
            self._opened = "" if row.name == self._opened else row.name
            self._fill()

    def _pick(self) -> None:
        rows = [self._rows[index.row()] for index in self._view.selectedIndexes()]
        self.picked = next((self._plan.problem.species[each] for each in rows if isinstance(each, int)), None)
        self.picked_changed.emit()


def _progress(problem: Problem, species: int, held: float, target: float, is_met: bool) -> str:
    if problem.probabilities:
        return tr("chance: {chance}", chance=percent(held))
    if not is_met:
        show = number if rough(held) == rough(target) else rough
        return tr("missed: {held} of {target}", held=show(held), target=show(target))
    if problem.unit[species] == "parcels" and target == 1:
        return trn("met: {count:n} parcel", "met: {count:n} parcels", held)
    return tr("met: {held:rough} of {target:rough}", held=held, target=target)


class _Names(QStringListModel):
    def data(self, index: QModelIndex, role: int = Qt.ItemDataRole.DisplayRole) -> Any:
        if role == Qt.ItemDataRole.ToolTipRole:  # a long name is cut short in the list
            return as_html(super().data(index, Qt.ItemDataRole.DisplayRole))
        return super().data(index, role)


class _View(QListView):
    def selectionCommand(self, index: QModelIndex, event: QEvent | None = None) -> Any:
        """A second click lets the species go."""
        flags, kind = QItemSelectionModel.SelectionFlag, None if event is None else event.type()
        if kind in (QEvent.Type.MouseMove, QEvent.Type.MouseButtonRelease):
            return flags.NoUpdate
        if kind == QEvent.Type.MouseButtonPress and self.selectionModel().isSelected(index):
            return flags.Clear
        return super().selectionCommand(index, event)


class _Bars(QStyledItemDelegate):
    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex) -> QSize:
        return QSize(1, option.fontMetrics.height() + BAR_HEIGHT + 2 * PADDING)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex) -> None:
        share, is_met, words = self.parent().bar(index.row())
        is_picked, roles = option.state & QStyle.StateFlag.State_Selected, QPalette.ColorRole
        if is_picked:
            painter.fillRect(option.rect, option.palette.color(roles.Highlight))
        text = option.rect.adjusted(PADDING, PADDING - 1, -PADDING, -PADDING - BAR_HEIGHT)
        room = text.width() - option.fontMetrics.horizontalAdvance(f"  {words}")
        painter.save()
        painter.setPen(option.palette.color(roles.HighlightedText if is_picked else roles.Text))
        name = option.fontMetrics.elidedText(
            " ".join(index.data().split()), Qt.TextElideMode.ElideRight, room
        )
        painter.drawText(text, Qt.AlignmentFlag.AlignLeft, name)
        painter.drawText(text, Qt.AlignmentFlag.AlignRight, words)
        painter.restore()
        bar = QRect(text.left(), text.bottom() + 1, text.width(), BAR_HEIGHT)
        painter.fillRect(bar, TRACK)
        bar.setWidth(max(round(share * bar.width()), BAR_HEIGHT))
        painter.fillRect(bar, QColor(GREENS[3] if is_met else ORANGE))
