"""Why observations contradict each other, or fix no point."""
