"""From a solution to its outputs. Reports convert and arrange; they compute no result."""
