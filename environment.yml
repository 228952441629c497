# The QGIS that scripts/with-qgis installs where none works. It then adds test/requirements.txt.
name: hs-reserve-selection
channels:
  - conda-forge
  - nodefaults
dependencies:
  - qgis
  - pip
