import os

# The tests run on all cores already, where BLAS's own threads only get in each other's way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
