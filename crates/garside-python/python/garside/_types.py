"""Types for annotations."""

from collections.abc import Callable, Iterable
from typing import Protocol, SupportsIndex, TypedDict

from garside._results import Progress


class SupportsTietze(Protocol):
    """An element of garside or of SageMath, or anything else that can spell itself."""

    def Tietze(self) -> Iterable[SupportsIndex]: ...


Word = str | Iterable[SupportsIndex] | SupportsTietze


class Limits(TypedDict, total=False):
    """The keywords that bound a call. One that meets a limit raises LimitError.

    max_vertices: the most elements that a search may find.
    max_memory: the most bytes that it may hold; by default 2 GiB.
    timeout: the most seconds that it may take, from reading its words to building its result.
    threads: how many a search may use; by default RAYON_NUM_THREADS, or one for each core.
    progress: called on the calling thread with a Progress, about twenty times a second. An
        exception from it stops the call.
    """

    max_vertices: int | None
    max_memory: int | None
    timeout: float | None
    threads: int | None
    progress: Callable[[Progress], object] | None
