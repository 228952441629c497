"""Benchmarks. Their rivals use one thread, so numpy does too."""

import os
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]

for variable in "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS":
    os.environ[variable] = "1"
