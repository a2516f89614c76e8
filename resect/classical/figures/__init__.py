"""The five classical problems: their general closed forms, roots and precision."""
