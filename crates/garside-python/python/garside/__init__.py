"""Exact computation in braid groups and other Garside groups.

A group makes elements from words, in which i is the i-th generator and -i its inverse.

    >>> B = BraidGroup(4)
    >>> x, y = B([1, -2, 3]), B("s3 s1 s2^-1")
    >>> x.thurston_type()
    'pseudo-anosov'
    >>> c = x.conjugating_braid(y)
    >>> ~c * x * c == y
    True

Methods have SageMath's names and conventions where it has them. They work in every group that
Group(name) can make. See Element and Group for the methods, Limits for how to bound a call, and
garside.sage for making SageMath's own braids fast.
"""

from garside._dynamics import Dilatation, Dynnikov, Prongs
from garside._errors import Error, GroupMismatchError, InputError, InternalError, LimitError
from garside._groups import ArtinGroup, BraidGroup, DualArtinGroup, DualBraidGroup, TorusKnotGroup
from garside._native import Element, Group, __version__, braid
from garside._presentations import Description, Expression, Presentation
from garside._results import (
    Arrow,
    Component,
    ConjugacyClass,
    Curve,
    Decomposition,
    Progress,
    SetKind,
    Subgroup,
    SummitGraph,
    ThurstonType,
)
from garside._types import Limits, Word

__all__ = [
    "Arrow",
    "ArtinGroup",
    "BraidGroup",
    "Component",
    "ConjugacyClass",
    "Curve",
    "Decomposition",
    "Description",
    "Dilatation",
    "DualArtinGroup",
    "DualBraidGroup",
    "Dynnikov",
    "Element",
    "Error",
    "Expression",
    "Group",
    "GroupMismatchError",
    "InputError",
    "InternalError",
    "LimitError",
    "Limits",
    "Presentation",
    "Progress",
    "Prongs",
    "SetKind",
    "Subgroup",
    "SummitGraph",
    "ThurstonType",
    "TorusKnotGroup",
    "Word",
    "__version__",
    "braid",
]

# Pickles and tracebacks name an item by its module, and only this one is promised.
for _item in map(globals().__getitem__, __all__):
    if getattr(_item, "__module__", "").startswith("garside._"):
        _item.__module__ = __name__
