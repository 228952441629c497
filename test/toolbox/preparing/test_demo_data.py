import subprocess
import sys

import numpy as np
import pytest
from qgis.core import QgsVectorLayer


@pytest.mark.parametrize("is_bundled", [True, False], ids=["bundled", "generated afresh"])
def test_the_demo_has_the_size_of_the_paper_and_says_that_it_is_generated(
    qgis_app, root, tmp_path, is_bundled
):
    if not is_bundled:
        subprocess.run([sys.executable, root / "scripts" / "generate_demo.py", tmp_path], check=True)
    parcels = QgsVectorLayer(str((root / "resources" / "demo" if is_bundled else tmp_path) / "parcels.gpkg"))

    present = np.array([parcel.attributes()[4:] for parcel in parcels.getFeatures()])
    assert parcels.fields().names()[:4] == ["fid", "parcel", "cost", "locked_in"]
    assert present.shape == (441, 426)
    assert present.sum(axis=0).min() == 1
    assert present.sum(axis=0).max() > 400
    assert "Generated" in parcels.dataProvider().layerMetadata().abstract()
