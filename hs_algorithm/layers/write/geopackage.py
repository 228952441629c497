"""Changes one layer of a GeoPackage that exists.

The file is never swapped for another: QGIS or another program may have it open, and it may be huge.
"""

from __future__ import annotations

import itertools
import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import closing, suppress
from functools import partial
from operator import itemgetter
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsFeedback, QgsSqliteUtils

from ...messages import tr
from .. import datasets
from ..feedback import check_cancel
from .places import Place
from .rows import Row
from .staging import Commit, spare_name, unwritable

_MOST_VALUES = 999  # in one statement, in older versions of SQLite
_SET_COUNT = "UPDATE gpkg_ogr_contents SET feature_count = ? WHERE lower(table_name) = lower(?)"


def check_unlocked(path: Path) -> None:
    """Raises RuntimeError if another program is in the middle of changing the file."""
    with datasets.open_dataset(path, update=True) as dataset:
        datasets.sql(dataset, "BEGIN IMMEDIATE")  # closing ends it


def fill_table(place: Place, names: Sequence[str], rows: Iterable[Row], feedback: QgsFeedback) -> int:
    """Of a new file that nothing else has open: several times faster than a feature at a time."""
    quoted, table = QgsSqliteUtils.quotedIdentifier, place.layer or place.path.stem
    insert = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, names))}) VALUES "  # nosec
    marks, width = f"({', '.join('?' * len(names))})", len(names)
    values, count = itertools.chain.from_iterable(map(itemgetter(1), rows)), 0
    try:
        with closing(sqlite3.connect(place.path)) as database, database:
            # GDAL's trigger counts row by row, which takes three times as long as the rows themselves.
            counter = f"trigger_insert_feature_count_{table}"
            triggers = database.execute("SELECT sql FROM sqlite_master WHERE name = ?", [counter]).fetchall()
            database.execute(f"DROP TRIGGER IF EXISTS {quoted(counter)}")
            while batch := list(itertools.islice(values, _MOST_VALUES // width * width)):
                check_cancel(feedback)
                count += database.execute(insert + ", ".join([marks] * (len(batch) // width)), batch).rowcount
            for (trigger,) in triggers:
                database.execute(trigger)
                database.execute(_SET_COUNT, [count, table])
    except sqlite3.Error as error:
        raise RuntimeError(str(error)) from error
    return count


def put_layer(staged: Path, path: Path, name: str, commit: Commit) -> None:
    """Copy the layer in under a spare name. Only when it is whole does it change names with the old one."""
    new, old = spare_name(), spare_name()
    commit.on_failure(_drop, path, new)
    commit.on_failure(partial(staged.unlink, missing_ok=True))  # on a full disk, dropping needs room too
    with datasets.open_dataset(staged) as source, datasets.open_dataset(path, update=True) as target:
        earlier = _name_in(target, name)
        options = ["-update", "-ds_transaction", "-gt", "unlimited", "-nln", new]
        if not gdal.VectorTranslate(target, source, options=options, layers=[name]):
            raise RuntimeError(gdal.GetLastErrorMsg())
    if earlier:
        _rename(path, earlier, old)
        commit.on_failure(_rename, path, old, earlier)
        commit.on_success(_drop, path, old)
        commit.on_success(_hand_over_styles, path, old, name)
        commit.on_success(_hand_over_position, path, old, name)
    _rename(path, new, name)
    commit.on_failure(_rename, path, name, new)


def _name_in(dataset: Any, name: str) -> str | None:
    names = datasets.layer_names(dataset)
    return next((each for each in names if each.casefold() == name.casefold()), None)


def _rename(path: Path, name: str, new_name: str) -> None:
    quoted = QgsSqliteUtils.quotedIdentifier
    try:
        with datasets.open_dataset(path, update=True) as dataset:
            datasets.sql(dataset, "PRAGMA legacy_alter_table = ON")  # else users' views follow the old layer
            datasets.sql(dataset, f"ALTER TABLE {quoted(name)} RENAME TO {quoted(new_name)}")
    except RuntimeError as error:
        if "no such trigger" not in str(error):  # older GDALs expect the triggers of GeoPackage 1.3
            raise
        cause = tr("a newer QGIS wrote its layer {name}, and this one can't replace it", name=name)
        raise unwritable(path, cause, tr("Delete that layer first, or choose another name.")) from error


def _hand_over_styles(path: Path, name: str, heir: str) -> None:
    """GDAL renames a layer's stored styles with it, and some of them may be the user's."""
    with suppress(RuntimeError), datasets.open_dataset(path, update=True) as dataset:
        heir, name = map(QgsSqliteUtils.quotedString, (heir, name))
        update = f"UPDATE layer_styles SET f_table_name = {heir} WHERE f_table_name = {name}"  # nosec
        datasets.sql(dataset, update)


def _hand_over_position(path: Path, name: str, heir: str) -> None:
    """A bare path opens the first layer listed. That must be the same one as before, and never the styles."""
    with suppress(RuntimeError), datasets.open_dataset(path, update=True) as dataset:
        for listing in ("gpkg_contents", "gpkg_geometry_columns"):
            rows = datasets.sql(dataset, f"SELECT table_name, rowid + 0 FROM {listing}")  # nosec
            positions, end = dict(rows), max((position for _, position in rows), default=0)
            moves = {name: end + 1, heir: positions.get(name, end + 2), "layer_styles": end + 3}
            for table, position in moves.items():
                table = QgsSqliteUtils.quotedString(table)
                datasets.sql(dataset, f"UPDATE {listing} SET rowid = {position} WHERE table_name = {table}")  # nosec


def _drop(path: Path, name: str) -> None:
    # A spare layer that stays does no harm, and must not hide how the run ended.
    with suppress(RuntimeError), datasets.open_dataset(path, update=True) as dataset:
        if _name_in(dataset, name):
            datasets.sql(dataset, f"DELLAYER:{name}")
