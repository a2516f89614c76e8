"""The protocols of the everyday computations, one a file. Each has ``blocks`` and ``rows``."""
