"""Dilatations and Dynnikov coordinates."""

import math
from decimal import ROUND_DOWN, Decimal, localcontext

import pytest

from garside import BraidGroup, DualBraidGroup, Dynnikov, Group, Prongs


@pytest.mark.parametrize("group", [BraidGroup(3), DualBraidGroup(3)], ids=str)
def test_the_golden_braid(group: Group) -> None:
    found = group([1, -2]).dilatation()
    with localcontext(prec=80, rounding=ROUND_DOWN):
        exact = (3 + Decimal(5).sqrt()) / 2
        assert found.digits(50) == f"{exact:.50f}"
        assert found.entropy_digits(50) == f"{exact.ln():.50f}"
    assert found.entropy == pytest.approx(math.log(exact), rel=1e-15)
    assert found.polynomial() == (1, -3, 1)
    assert found.prongs == Prongs(punctures=(1, 1, 1), boundary=1, interior=())


def test_coefficients_may_be_large() -> None:
    before, lucas = 2, 3
    for _ in range(99):
        before, lucas = lucas, 3 * lucas - before
    assert (BraidGroup(3)([1, -2]) ** 100).dilatation().polynomial() == (1, -lucas, 1)


def test_other_types() -> None:
    periodic, reducible = BraidGroup(5)([1, 2, 3, 4]), BraidGroup(5)([1, -2, 4])
    assert (periodic.dilatation().entropy, periodic.dilatation().prongs) == (0, None)
    assert (reducible.dilatation().digits(3), reducible.dilatation().prongs) == ("2.618", None)


def test_coordinates_are_an_action_and_determine_the_braid() -> None:
    group = BraidGroup(5)
    for seed in range(10):
        x, y = (group(group.random_word(length, seed=seed)) for length in (7, 600))
        assert x.dynnikov_coordinates() == x.act_on(Dynnikov.standard(5))
        assert (x * y).dynnikov_coordinates() == y.act_on(x.dynnikov_coordinates())
        assert group.untangle(y.dynnikov_coordinates()) == y
    assert max(map(abs, y.dynnikov_coordinates().a)) > 2**64


def test_round_curves() -> None:
    curve = Dynnikov.round_curve(3, [1, 2])
    assert curve == Dynnikov([0, 0, 0], [-1, 1, 0])
    assert Dynnikov.standard(2) == Dynnikov((0, 0), (1, 1))
    assert BraidGroup(3)([1]).act_on(curve) == curve != BraidGroup(3)([2]).act_on(curve)
