import pytest

from hs_reserve_selection.hs_algorithm.layers.write.places import Place
from hs_reserve_selection.hs_algorithm.layers.write.proofread import check_rows


def test_a_table_of_numbers_is_counted_and_not_taken_for_a_grid_of_points(provider, tmp_path):
    path = tmp_path / "pairs.csv"
    path.write_text("id1,id2,boundary\n3,3,16000\n3,30,4000\n3,58,4000\n4,4,100\n")
    check_rows(Place(path), 4)
    with pytest.raises(RuntimeError, match="not every row"):
        check_rows(Place(path), 5)
