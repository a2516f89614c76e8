"""The Python functions. They read their arguments as the command line does, and print nothing."""
