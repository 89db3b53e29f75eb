"""Presentations, classes, twists, parabolic subgroups and descriptions."""

import math
from collections.abc import Iterable, Sequence
from itertools import combinations, islice, pairwise

import pytest

from garside import ArtinGroup, BraidGroup, Element, Group

B4, D4 = BraidGroup(4), ArtinGroup("D4")
TRIALITY = [3, 2, 4, 1]


def value(word: Iterable[int], generators: Sequence[Element]) -> Element:
    powers = (generators[abs(i) - 1] ** (1 if i > 0 else -1) for i in word)
    return math.prod(powers, start=generators[0].parent().one())


def test_relators_hold_and_expressions_are_right(elements: list[Element]) -> None:
    for x in elements[:3]:
        found = x.centralizer_presentation()
        assert all(value(relator, found.generators).is_one() for relator in found.relators)
        for z in [x, *x.centralizer()]:
            expression = x.express(z)
            assert expression.generators == found.generators
            assert value(expression.word, found.generators) == z


def test_a_presentation() -> None:
    found = B4([1]).centralizer_presentation()
    assert (found.abelianization, found.is_proven_smallest) == ((0, 0, 0), True)
    assert B4([1, -2, 3]).centralizer_presentation().structure == "ℤ²"
    assert "abelianization" in str(found)
    codes = {found.code(system) for system in ("gap", "sage", "magma")}
    assert len(codes) == 3
    assert all("z3" in code for code in codes)


def test_expressions() -> None:
    assert B4([1]).express([2]) is None
    far = B4([1, -2, 3]).express(B4.delta() ** (2 * 10**12))
    assert far.word is None
    assert "000000000000" in str(far)


def test_classes(group: Group, elements: list[Element]) -> None:
    xs = elements[:5] + [x.conjugate(c) for x, c in pairwise(elements[:5])]
    classes = group.classes(xs)
    number = {i: k for k, members in enumerate(classes) for i in members}
    for i, j in combinations(range(len(xs)), 2):
        assert (number[i] == number[j]) == xs[i].is_conjugated(xs[j])
    witnessed = group.classes(xs, conjugators=True)
    assert [list(each) for each in witnessed] == classes
    assert all(xs[min(each)].conjugate(c) == xs[i] for each in witnessed for i, c in each.items())


def test_twisted_conjugacy() -> None:
    x, by = D4([1, 2, -3]), D4([2, -4, 1])
    y = ~by * x * by.twisted(TRIALITY)
    assert by.twisted(TRIALITY) == D4([2, -1, 3])
    assert x.conjugate(by, twist=TRIALITY) == y
    assert x.conjugate(x.conjugating_braid(y, twist=TRIALITY), twist=TRIALITY) == y
    assert x.conjugate(D4.solve_system([x], [y], twist=TRIALITY), twist=TRIALITY) == y
    assert D4.one().is_conjugated([-1, 3], twist=TRIALITY)
    assert not D4.one().is_conjugated([-1, 3])


def test_twisted_centralizers() -> None:
    fixed = {D4([2]), D4([1, 3, 4])}
    assert set(D4.one().centralizer(twist=TRIALITY)) == fixed
    assert set(D4.common_centralizer([[]], twist=TRIALITY)) == fixed


def test_twisted_summit_sets() -> None:
    x = D4([1, 1, 2])
    graph = x.summit_graph("super-summit", twist=TRIALITY)
    assert set(graph.vertices) == set(x.super_summit_set(twist=TRIALITY))
    assert set(graph.vertices) != set(x.super_summit_set())
    assert len(x.summit_set(twist=TRIALITY)) == x.summit_set_size(twist=TRIALITY)
    for index, vertex in enumerate(graph.vertices):
        assert x.conjugate(graph.conjugator_to(index), twist=TRIALITY) == vertex
    assert x.summit_graph_dot("super-summit", twist=TRIALITY).count("->") == len(graph.arrows)


@pytest.mark.parametrize("name", ["artin:E6", "dual-artin:E6"])
def test_parabolic_subgroups(name: str) -> None:
    group = Group(name)
    p, q = group.parabolic({3, 1}), group.parabolic([5, 6], [4, -2])
    assert p.conjugate(p.conjugating_braid(q)) == q
    assert not p.is_conjugated(group.parabolic([1, 2]))
    assert p.normalizer()
    assert all(p.conjugate(z) == p for z in p.normalizer())
    assert group([5, -6]).conjugate([2, -4]).parabolic_closure() == q


def test_types_by_factor() -> None:
    assert ArtinGroup("A2xA2")([1, -2, 3]).factor_types() == ["pseudo-anosov", "reducible"]
    assert B4([1, 2, 3]).factor_types() == ["periodic"]


def test_descriptions(group: Group) -> None:
    found = group.describe()
    assert (found.generators, found.delta) == (group.ngens(), group.delta())
    assert found.simples == len(set(group.delta().prefixes()))
    assert all(s.tau(found.tau_order) == s for s in group.gens())
    assert found.relations()
    assert all(group(a) == group(b) for a, b in found.relations())


def test_counts_may_be_large() -> None:
    assert BraidGroup(2000).describe().simples == math.factorial(2000)


def test_divisors_come_one_by_one() -> None:
    x = BraidGroup(40).delta() ** 2
    pairs = list(islice(zip(x.prefixes(), x.suffixes(), strict=True), 50))
    assert len(set(pairs)) == 50
    assert all(a * b == x and a.is_positive() and b.is_positive() for a, b in pairs)
