"""Each of the 16 functions against libbraiding's."""

import random
from collections.abc import Callable
from itertools import pairwise
from typing import Any

import pytest
from sage.groups.braid import BraidGroup
from sage.libs import braiding

import garside
import garside.sage
from garside import Element

Braid = Any
Form = list[list[int]]

LIBBRAIDING = {name: f for name, f in vars(braiding).items() if callable(f) and name[0] != "_"}

pytestmark = pytest.mark.usefixtures("enabled")


def random_braids() -> list[Braid]:
    source = random.Random(1)
    words = [
        (n, [source.choice([1, -1]) * source.randrange(1, n) for _ in range(length)])
        for n in (3, 4, 5)
        for length in range(1, 11)
        for _ in range(3)
    ]
    return [BraidGroup(n)(word) for n, word in words]


# The inputs of those of SageMath's doctests whose printed answers differ.
DOCTESTED = [
    (3, [1, 2, -1]),
    (3, [1, 2, 1, -2]),
    (3, [1, 1, 1, 2, 2]),
    (3, [1, 2, -1, -2, -2, 1]),
    (3, [2, 2, -1, -1, 2, 2]),
    (3, [2, 1, 2, 1]),
    (4, [2, 1, 3, 2]),
    (4, [1, 2, 1, 2, 3, -1, 2, -3]),
    (4, [1, 2, 1, 2, 3, -1, 2, -1]),
    (4, [1, 2, 1, 2, 3, -1, 2, 2]),
    (4, [1, 2, 1, 2, 3, -1, 2, -1, 3]),
]
POWERS = [BraidGroup(n).delta() ** k for n in (2, 3, 4) for k in (-1, 0, 1, 2)]
BRAIDS = random_braids() + [BraidGroup(n)(word) for n, word in DOCTESTED] + POWERS


def both(name: str, *braids: Braid) -> tuple[Any, Any]:
    assert getattr(braiding, name) is not LIBBRAIDING[name]
    return getattr(braiding, name)(*braids), LIBBRAIDING[name](*braids)


def ours(x: Braid) -> Element:
    return garside.BraidGroup(x.strands())(x)


def reader(x: Braid) -> Callable[[Form], Element]:
    """Reads the forms in the group of x, and checks that they are libbraiding's normal forms."""

    def read(form: Form) -> Element:
        y = ours(x).parent().from_exact_form(form[0][0], form[1:])
        assert LIBBRAIDING["leftnormalform"](x.parent()(list(y.Tietze()))) == form
        return y

    return read


def test_all_are_replaced() -> None:
    assert len(LIBBRAIDING) == 16
    assert all(getattr(braiding, name) is not f for name, f in LIBBRAIDING.items())


@pytest.mark.parametrize(
    "name", ["leftnormalform", "rightnormalform", "trajectory", "thurston_type"]
)
def test_equal_answers(name: str) -> None:
    for x in BRAIDS:
        found, expected = both(name, x)
        assert found == expected, x


@pytest.mark.parametrize("name", ["greatestcommondivisor", "leastcommonmultiple"])
def test_the_lattice(name: str) -> None:
    # Some pairs have different numbers of strands.
    for x, y in zip(BRAIDS, BRAIDS[5:], strict=False):
        found, expected = both(name, x, y)
        assert found == expected, (x, y)


def test_rigidity() -> None:
    for x in BRAIDS:
        found, expected = both("rigidity", x)
        # If a Δ appears, the first factor has changed, whatever the others happen to be.
        gains_delta = (ours(x) * ours(x).initial_factor()).inf() > ours(x).inf()
        assert found == (0 if gains_delta else expected), x


def test_super_summit_sets() -> None:
    for x in BRAIDS:
        found, expected = both("supersummitset", x)
        assert sorted(found) == sorted(expected), x


@pytest.mark.parametrize("name", ["ultrasummitset", "sliding_circuits", "cyclic_slidings"])
def test_orbits(name: str) -> None:
    def cycles(orbits: list[list[Form]]) -> list[list[Form]]:
        return sorted(min(orbit[i:] + orbit[:i] for i in range(len(orbit))) for orbit in orbits)

    for x in BRAIDS:
        found, expected = both(name, x)
        assert cycles(found) == cycles(expected), x


@pytest.mark.parametrize(
    ("name", "members"),
    [
        ("send_to_sss", lambda x: LIBBRAIDING["supersummitset"](x)),
        ("send_to_uss", lambda x: [y for o in LIBBRAIDING["ultrasummitset"](x) for y in o]),
        ("send_to_sc", lambda x: [y for o in LIBBRAIDING["sliding_circuits"](x) for y in o]),
    ],
)
def test_representatives(name: str, members: Callable[[Braid], list[Form]]) -> None:
    for x in BRAIDS:
        for y, c in both(name, x):
            assert y in members(x)
            assert ours(x).conjugate(reader(x)(c)) == reader(x)(y)


def test_conjugators() -> None:
    answered = set()
    for x, other in pairwise(BRAIDS):
        if x.parent() is other.parent():
            for y in (other, ~other * x * other):
                found, expected = both("conjugatingbraid", x, y)
                assert (found == []) == (expected == [])
                answered.add(found == [])
                for c in filter(None, (found, expected)):
                    assert ours(x).conjugate(reader(x)(c)) == ours(y)
    assert answered == {True, False}


def test_centralizers() -> None:
    """Ours commute, and generate each of libbraiding's that does."""
    checked = 0
    for x in BRAIDS[: -len(POWERS)]:
        found, expected = both("centralizer", x)
        generators = [reader(x)(z) for z in found]
        assert [ours(z) for z in x.centralizer()] == generators
        assert all(x * z == z * x for z in x.centralizer())
        group = ours(x).parent()
        # For a power of Δ, SageMath does not call libbraiding, and lists a letter too many.
        for form in expected if ours(x).canonical_length() > 0 else []:
            z = group.from_exact_form(form[0][0], form[1:])
            if expression := ours(x).express(z):
                assert set(expression.generators) == set(generators)
                letters = [
                    expression.generators[abs(i) - 1] ** (i // abs(i)) for i in expression.word
                ]
                assert group([i for factor in letters for i in factor.Tietze()]) == z
                checked += 1
    assert checked > 2 * len(BRAIDS)


@pytest.mark.parametrize("strands", [3, 4, 5])
@pytest.mark.parametrize("word", [[1, 1, 1, 2, 1, 1, 1, 2], [], [1, 2, 1]], ids=str)
def test_centralizers_that_sagemath_can_get_wrong(strands: int, word: list[int]) -> None:
    x = BraidGroup(strands)(word)
    generators = x.centralizer()
    assert set(map(ours, generators)) == set(ours(x).express(x).generators) != set()
    garside.sage.disable()
    assert all(x * z == z * x for z in generators)
