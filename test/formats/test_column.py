"""Gathering the cells of a column."""

import numpy as np
import pytest

from hs_reserve_selection.hs_algorithm.formats.table.column import ColumnBuilder


@pytest.mark.parametrize("run", [0, 1, 5])
def test_an_array_of_text_keeps_every_cell_and_null(run):
    texts = np.array([b"owl", b"owl", b"", b"", "\u00e9mu".encode(), b"owl"]).repeat(run)
    is_null = np.array([False, True, True, False, False, False]).repeat(run)
    builder = ColumnBuilder()
    builder.add(np.ma.array(texts, mask=is_null))
    builder.add(np.array([b"owl", b"owl", b"owl", b"owlet"]))
    cells, codes = builder.finish()
    first = [cell for cell in ["owl", None, None, "", "\u00e9mu", "owl"] for _ in range(run)]
    assert [cells[code] for code in codes] == [*first, "owl", "owl", "owl", "owlet"]
