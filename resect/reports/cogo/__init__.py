"""The protocols of the everyday computations, one a file."""
