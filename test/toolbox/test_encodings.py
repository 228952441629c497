"""Text that is not Unicode, in the tools."""

import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer


@pytest.fixture
def chosen(run, tmp_path):
    """The parcels of the least-cost plan for a table in Windows-1250."""

    def plan(text, layer_encoding="", **settings):
        source = tmp_path / "sites.csv"
        source.write_bytes(text.encode("cp1250"))
        if layer_encoding:
            source = QgsVectorLayer(str(source), "sites", "ogr")
            source.setProviderEncoding(layer_encoding)
        output = run("hsreserve:minimumset", INPUT=source, OUTPUT="memory:", **settings)["OUTPUT"]
        return [feature["parcel"] for feature in output.getFeatures()]

    return plan


PLAIN, WITH_SHAPES = "parcel,owl\nŁąka,1\nBór,0\n", "parcel,owl,WKT\nŁąka,1,POINT (1 1)\nBór,0,POINT (2 2)\n"


@pytest.mark.parametrize("text", [PLAIN, WITH_SHAPES])
@pytest.mark.parametrize("named", [{"ENCODING": "windows-1250"}, {"layer_encoding": "windows-1250"}])
def test_the_encoding_is_that_of_the_parameter_or_the_layer(chosen, feedback, text, named):
    assert chosen(text, **named) == ["Łąka"]
    assert feedback.warnings == ""


@pytest.mark.parametrize(
    "text", [PLAIN, WITH_SHAPES, "parcel,Żubr\n1,1\n", "parcel,owl,elk\n1,1,sí\n2,1,no\n"]
)
def test_other_bytes_in_an_id_or_a_species_stop_the_run(chosen, text):
    with pytest.raises(QgsProcessingException, match="ENCODING"):
        chosen(text)


def test_other_bytes_in_a_remark_do_not(chosen):
    assert chosen("parcel,owl,remark\n1,1,łąka przy lesie\n2,0,\n") == [1]


def test_an_unknown_encoding_is_refused(chosen):
    with pytest.raises(QgsProcessingException, match="is polish, which is unknown"):
        chosen(PLAIN, ENCODING="polish")
