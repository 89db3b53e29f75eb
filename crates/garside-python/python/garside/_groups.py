"""Calls for the groups that most people need. Group(name) makes these and all others."""

from collections.abc import Iterable
from operator import index
from typing import SupportsIndex

from garside._native import Group

CoxeterType = str | Iterable[Iterable[SupportsIndex]]


def BraidGroup(n: SupportsIndex, *, kernel: str = "auto") -> Group:
    """The braid group on n strands, with its classical structure.

    >>> BraidGroup(3).delta().Tietze()
    (1, 2, 1)
    """
    return Group(f"braid:{index(n)}", kernel=kernel)


def DualBraidGroup(n: SupportsIndex) -> Group:
    """The braid group on n strands, with the structure of Birman, Ko and Lee.

    >>> DualBraidGroup(4).delta().Tietze()
    (3, 2, 1)
    """
    return Group(f"dual-braid:{index(n)}")


def ArtinGroup(coxeter_type: CoxeterType) -> Group:
    """The Artin-Tits group of a finite Coxeter type or matrix, with its classical structure.

    >>> ArtinGroup("E6").ngens()
    6
    >>> ArtinGroup([[1, 5], [5, 1]])
    ArtinGroup('I2(5)')
    """
    return Group(f"artin:{_name(coxeter_type)}")


def DualArtinGroup(coxeter_type: CoxeterType) -> Group:
    """The same group as ArtinGroup, with its dual structure."""
    return Group(f"dual-artin:{_name(coxeter_type)}")


def TorusKnotGroup(p: SupportsIndex, q: SupportsIndex) -> Group:
    """The group with generators x and y and the relation x**p == y**q.

    >>> x, y = TorusKnotGroup(2, 3).gens()
    >>> x**2 == y**3
    True
    """
    return Group(f"torus:{index(p)},{index(q)}")


def call_for(name: str) -> str:
    """A call that makes the group with this name, as text."""
    family, _, argument = name.partition(":")
    calls = {
        "braid": f"BraidGroup({argument})",
        "dual-braid": f"DualBraidGroup({argument})",
        "artin": f"ArtinGroup({argument!r})",
        "dual-artin": f"DualArtinGroup({argument!r})",
        "torus": f"TorusKnotGroup({argument.replace(',', ', ')})",
    }
    return calls.get(family, f"Group({name!r})")


def _name(coxeter_type: CoxeterType) -> str:
    if isinstance(coxeter_type, str):
        return coxeter_type
    try:
        return str([[index(entry) for entry in row] for row in coxeter_type])
    except TypeError as error:
        message = "a Coxeter type is a name such as 'E6', or the rows of a matrix of integers"
        raise TypeError(message) from error
