"""How a long run tells how far it has come."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]  # the stage, how much is done, and of how much


def no_progress(stage: str, done: int, total: int) -> None:
    """Shows nothing, for a run that nobody watches."""
