"""How a braid moves curves. The fields' names are stored."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from operator import index
from typing import TYPE_CHECKING, SupportsIndex

from garside import _foreign, _native, _stored
from garside._errors import InputError
from garside._native import Element

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from garside._types import Limits


@dataclass(frozen=True)
class Prongs(_stored.Record):
    """The numbers of prongs of the invariant foliations of a pseudo-Anosov braid.

    `punctures` are from left to right, and the `interior` singularities in ascending order.
    """

    punctures: tuple[int, ...]
    boundary: int
    interior: tuple[int, ...]


@dataclass(frozen=True)
class Dilatation(_stored.Record):
    """The dilatation λ of `braid`: the greatest rate at which its powers lengthen a curve.

    It is 1 unless the braid has a pseudo-Anosov component. `entropy` is ln λ to full precision,
    and `prongs` is None unless the braid is pseudo-Anosov.
    """

    braid: Element
    entropy: float
    prongs: Prongs | None

    @cached_property
    def _growth(self) -> _native.Growth:
        return _native.Growth(self.braid)

    def digits(self, places: SupportsIndex, **limits: Unpack[Limits]) -> str:
        """The decimal expansion of λ, cut off after this many places. Each digit is proved."""
        return self._growth.digits(places, False, **limits)

    def entropy_digits(self, places: SupportsIndex, **limits: Unpack[Limits]) -> str:
        """The same as digits(), for ln λ."""
        return self._growth.digits(places, True, **limits)

    def polynomial(self, **limits: Unpack[Limits]) -> tuple[int, ...]:
        """A monic integer polynomial whose largest root is λ, from the constant coefficient up.

        If λ is not 1, it has no cyclotomic factor.
        """
        return self._growth.polynomial(**limits)


@dataclass(frozen=True, init=False)
class Dynnikov(_stored.Record):
    """A family of disjoint curves, in Dynnikov coordinates: a pair (a[i], b[i]) for each strand.

    The punctures lie on a horizontal line, between two more that no braid moves. Twice a is the
    difference between the crossings with the two vertical rays from a puncture. Twice b is the
    crossings with the vertical line to its left, less those with the line to its right.
    """

    a: tuple[int, ...]
    b: tuple[int, ...]

    def __init__(self, a: Iterable[SupportsIndex], b: Iterable[SupportsIndex]) -> None:
        for name, numbers in (("a", a), ("b", b)):
            if not _foreign.is_sequence(numbers):
                kind = type(numbers).__name__
                raise TypeError(f"coordinates are sequences of integers, not {kind}")
            object.__setattr__(self, name, tuple(map(index, numbers)))
        if len(self.a) != len(self.b):
            raise InputError(f"a has {len(self.a)} coordinates, and b has {len(self.b)}")

    @staticmethod
    def standard(strands: SupportsIndex) -> Dynnikov:
        """The family whose pairs are all (0, 1). Two braids that agree on it are equal."""
        return _native.Group(f"braid:{index(strands)}").one().dynnikov_coordinates()

    @staticmethod
    def round_curve(strands: SupportsIndex, punctures: Iterable[SupportsIndex]) -> Dynnikov:
        """The circle around two or more neighbouring punctures, which count from 1."""
        inside = sorted(map(index, punctures))
        neighbours = len(inside) >= 2 and inside == list(range(inside[0], inside[0] + len(inside)))
        if not neighbours or inside[0] < 1 or inside[-1] > index(strands):
            raise InputError(
                f"a round curve is around two or more neighbours among the punctures 1 to {strands}"
            )
        return _native.round_curve(strands, inside[0], inside[-1])
