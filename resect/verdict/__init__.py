"""Evidence in, statuses out. Nothing outside this folder gives a status."""
