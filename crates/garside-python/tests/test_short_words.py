"""No answer is spelled longer than the input that it equals, or is the inverse or a power of."""

import math
import pickle

import pytest

from garside import BraidGroup, Element, Group

NAMES = ["braid:5", "dual-braid:5", "artin:H3", "dual-artin:D4", "complex:G24"]


def inputs(name: str) -> list[Element]:
    """From lists, from text, and as products."""
    group = Group(name)
    words = [group.random_word(7, seed=seed) for seed in range(8)]
    found = [group(word) for word in words] + [group(" ".join(map(str, word))) for word in words]
    return found + [math.prod((group([i]) for i in word), start=group.one()) for word in words]


@pytest.mark.parametrize("name", NAMES)
def test_answers_are_no_longer_than_the_input(name: str) -> None:
    checked = 0
    for x in inputs(name):
        group, length = x.parent(), len(x.Tietze())
        answers = [x.shortened(), x.gcd(x), x.lcm(x), x.conjugate(x), x.tau(0), x.trajectory()[0]]
        answers += [x.root(1), x.root(-1), *x.centralizer(), *group.common_centralizer([x])]
        answers += [*x.summit_set(), *group.hurwitz([x, x], [1]), group(x), *x.np_form()]
        answers += [~answers[0], answers[0] ** 2, *pickle.loads(pickle.dumps(answers[:9]))]
        powers = {x**k: abs(k) for k in (2, -2, 1, -1)}
        for z in answers:
            if z in powers:
                assert group(z.Tietze()) == group.parse(repr(z), origin=1) == z
                assert len(z.Tietze()) == len(z.format("plain").split()) <= powers[z] * length
                checked += 1
    assert checked > 400


def test_a_long_input_comes_back_no_longer() -> None:
    group = BraidGroup(16)
    word = group.random_word(11_000, seed=1)
    x = group(word)
    assert len(x.Tietze()) <= len(word)
    assert len(BraidGroup(17)(x).Tietze()) <= len(word)


def test_the_other_structure_keeps_the_bound() -> None:
    for x in inputs("braid:5"):
        assert len(x.parent().dual()(x.shortened()).Tietze()) <= len(x.Tietze())


def test_a_lone_component_is_no_longer_than_the_braid() -> None:
    for x in inputs("dual-braid:5"):
        found = x.decomposition()
        if not found.curves:
            assert len(found.components[0].braid.Tietze()) <= len(x.Tietze())


def test_generators_say_what_they_are() -> None:
    x = BraidGroup(3)([1, -2])
    assert (x**2).roles(x) == ["the input to the power 2"]
    assert x.parent()("(1 2)^3").roles(x) == ["Δ^2"]
