"""Groups by generators and relations. The fields' names are stored."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from garside import _native, _stored
from garside._errors import InputError
from garside._native import Element

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from garside._types import Limits


@dataclass(frozen=True)
class Presentation(_stored.Record):
    """A centralizer, by its `generators` z1, z2, ... and a complete set of `relators`.

    In a relator, i is the i-th generator and -i its inverse. `abelianization` has the invariant
    factors: first the torsion, then 0 for each Z. `structure` is a name for the group, where one
    is known. `is_proven_smallest` says that the abelianization needs as many generators as there
    are. str() gives `text`, and code() reads `programs`.
    """

    generators: tuple[Element, ...]
    relators: tuple[tuple[int, ...], ...]
    abelianization: tuple[int, ...]
    structure: str | None
    is_proven_smallest: bool
    text: str = field(repr=False)
    programs: tuple[tuple[str, str], ...] = field(repr=False)

    def code(self, system: Literal["gap", "sage", "magma"]) -> str:
        """Statements for that system, which define the free group F and its quotient G."""
        programs = dict(self.programs)
        if system not in programs:
            raise InputError(f"unknown system {system!r}: it is one of {', '.join(programs)}")
        return programs[system]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class Expression(_stored.Record):
    """An element of a centralizer, in its `generators` z1, z2, ...

    `formula` is text such as 'z1 (z1 z2)^3000000000'. `word` has its letters, where i is the i-th
    generator and -i its inverse, or is None if they are more than a million.
    """

    generators: tuple[Element, ...]
    formula: str
    word: tuple[int, ...] | None

    def __str__(self) -> str:
        return self.formula


@dataclass(frozen=True)
class Description(_stored.Record):
    """A Garside structure: its numbers of standard generators, atoms and simple elements.

    `tau_order` is the least power of `delta` that is central.
    """

    generators: int
    atoms: int
    simples: int
    delta: Element
    tau_order: int

    def relations(self, **limits: Unpack[Limits]) -> list[tuple[tuple[int, ...], tuple[int, ...]]]:
        """Pairs of equal words that define the group."""
        return _native.relations(self.delta.parent(), **limits)
