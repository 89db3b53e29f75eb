"""What the objects of other libraries stand for. None of those libraries is imported."""

from collections.abc import Iterable, Mapping, MappingView
from collections.abc import Set as AbstractSet
from functools import lru_cache
from operator import index
from typing import Any, SupportsIndex

_NO_SEQUENCES = (str, bytes, bytearray, memoryview, AbstractSet, Mapping, MappingView)

# Most objects of these libraries iterate over something that they do not stand for: a polynomial
# over its coefficients, a partition over its parts. So only the classes named here are sequences.
_ALGEBRA_SYSTEMS = ("sage", "sympy")
_THEIR_SEQUENCES = {
    "sage.structure.sequence.Sequence_generic",
    "sage.modules.vector_integer_dense.Vector_integer_dense",
    "sage.modules.vector_rational_dense.Vector_rational_dense",
    "sage.combinat.words.finite_word.FiniteWord_class",
    "sage.libs.gap.element.GapElement_List",
    "sage.sets.family.TrivialFamily",
    "sympy.core.containers.Tuple",
}


@lru_cache(maxsize=256)
def _names(classes: tuple[type, ...]) -> frozenset[str]:
    return frozenset(f"{each.__module__}.{each.__name__}" for each in classes)


def _ancestors(value: object) -> frozenset[str]:
    return _names(type(value).__mro__)


def is_sequence(value: object) -> bool:
    """Whether an iterable stands for the list of its items."""
    if isinstance(value, _NO_SEQUENCES):
        return False
    names = _ancestors(value)
    if any(name.partition(".")[0] in _ALGEBRA_SYSTEMS for name in names):
        return not names.isdisjoint(_THEIR_SEQUENCES)
    # An array yields its rows, but a data frame yields the labels of its columns.
    return not hasattr(value, "columns")


def permutation(value: Any) -> list[int] | None:  # noqa: ANN401
    """The images of 1, 2, ... if this is one of SageMath's permutations."""
    names = _ancestors(value)
    if "sage.combinat.permutation.Permutation" in names:
        return [index(image) for image in value]
    if "sage.groups.perm_gps.permgroup_element.PermutationGroupElement" in names:
        points = range(1, value.parent().degree() + 1)
        if set(value.parent().domain()) != set(points):
            raise TypeError("a permutation must be one of the numbers 1 to n")
        return [index(value(point)) for point in points]
    return None


def listed(value: object) -> object:
    """A set as a list, where the order means nothing."""
    names = _ancestors(value)
    is_set = isinstance(value, AbstractSet) or "sage.sets.set.Set_object_enumerated" in names
    return list(value) if is_set and isinstance(value, Iterable) else value


def to_bytes(number: SupportsIndex) -> bytes:
    whole = index(number)
    return whole.to_bytes(whole.bit_length() // 8 + 1, "little", signed=True)


def from_bytes(digits: bytes) -> int:
    return int.from_bytes(digits, "little", signed=True)
