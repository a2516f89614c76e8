"""Programs that help to maintain resect, and are not installed with it."""
