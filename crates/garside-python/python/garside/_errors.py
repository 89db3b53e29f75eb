"""The exceptions."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from garside._results import Progress


class Error(Exception):
    """The base of garside's own exceptions."""


class InputError(Error, ValueError):
    """The request is malformed or has no meaning."""


class GroupMismatchError(InputError, TypeError):
    """Elements of different groups, or of different structures, were mixed."""


class LimitError(Error, RuntimeError):
    """The request has a meaning, but exceeds a limit on size, vertices, memory or time.

    If it stopped work under way, `progress` has the most that was reached.
    """

    def __init__(self, message: str, progress: Progress | None = None) -> None:
        super().__init__(message)
        self.progress = progress


class InternalError(Error, RuntimeError):
    """A fault in garside: one of its own checks failed. Please report it."""
