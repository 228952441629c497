"""Benchmarks. Their rivals use one thread, so numpy does too."""

import os

for variable in "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS":
    os.environ[variable] = "1"
