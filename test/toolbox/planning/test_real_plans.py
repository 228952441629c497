"""The public data sets, with optima that HiGHS has proven, recounted from the raw tables."""

import csv
import gzip
from collections import defaultdict

import pytest
from qgis.core import QgsVectorLayer


def species_by_parcel(folder):
    holdings = defaultdict(set)
    with gzip.open(folder / "occurrences.csv.gz", "rt", encoding="utf-8") as file:
        for row in csv.DictReader(file):
            holdings[row["parcel"]].add(row["species"])
    return holdings


def count_species(holdings, parcels):
    return len(set().union(*(holdings[str(parcel)] for parcel in parcels)))


def test_ten_oregon_hexagons_and_25_alternatives_cover_243_birds(qgis_process, real_data, rows, tmp_path):
    folder, best, others = real_data / "oregon-birds", tmp_path / "best.gpkg", tmp_path / "alternatives.gpkg"
    found = qgis_process.run(
        "hsreserve:select",
        INPUT=folder / "parcels.gpkg",
        MAX_PARCELS=10,
        OUTPUT=best,
        OUTPUT_ALTERNATIVES=others,
    )
    assert (found["SPECIES_COVERED"], found["SPECIES_TOTAL"], found["ALTERNATIVES_FOUND"]) == (243, 248, 25)
    assert found["PROVEN_OPTIMAL"] is True

    hexagons = {
        each.id(): each["hex_id"] for each in QgsVectorLayer(str(folder / "parcels.gpkg")).getFeatures()
    }
    selections = defaultdict(set, {0: set(rows(best, "hex_id"))})
    for solution, parcel in rows(others, "solution", "parcel"):
        selections[solution].add(hexagons[parcel])
    holdings = species_by_parcel(folder)
    assert len(set(map(frozenset, selections.values()))) == 26
    assert {(len(each), count_species(holdings, each)) for each in selections.values()} == {(10, 243)}


@pytest.mark.parametrize(
    ("name", "limit", "optimum"), [("acacia-australia", 10, 281), ("plants-france", 1, None)]
)
def test_a_long_table_gives_a_selection_that_recounts(run, real_data, rows, name, limit, optimum):
    folder = real_data / name
    found = run(
        "hsreserve:select",
        INPUT=folder / "parcels.gpkg",
        OCCURRENCES=folder / "occurrences.csv.gz",
        MAX_PARCELS=limit,
        ALTERNATIVES=0,
        OUTPUT="memory:",
    )
    holdings = species_by_parcel(folder)
    optimum = optimum or max(map(len, holdings.values()))  # the best single parcel is the richest
    assert count_species(holdings, rows(found["OUTPUT"], "parcel")) == found["SPECIES_COVERED"] == optimum


def test_the_oregon_curve_meets_every_known_optimum(run, real_data, rows):
    parcels = real_data / "oregon-birds" / "parcels.gpkg"
    found = run("hsreserve:coveragecurve", INPUT=parcels, MAX_PARCELS=15, OUTPUT="memory:")
    optima = [179, 203, 222, 227, 232, 235, 238, 240, 241, 243, 244, 245, 246, 247, 248]
    assert rows(found["OUTPUT"], "limit", "n_covered") == list(enumerate(optima, 1))


def test_all_oregon_birds_take_15_hexagons(run, real_data):
    parcels = real_data / "oregon-birds" / "parcels.gpkg"
    found = run("hsreserve:minimumset", INPUT=parcels, ALTERNATIVES=0, OUTPUT="memory:")
    assert (found["PARCELS_SELECTED"], found["SPECIES_COVERED"], found["BOUND"]) == (15, 248, 15)
