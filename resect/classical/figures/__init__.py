"""The five classical problems: their general closed forms, precision and verdict."""
