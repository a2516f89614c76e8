"""Finds why observations contradict each other, by solving again under hypotheses."""
