"""SageMath's braids from words, in one step each."""

from collections.abc import Iterable
from typing import Any

from garside.sage._braiding import Braid, Braiding, Form, element


def _freely_reduced(letters: Iterable[int]) -> list[int]:
    """SageMath would take quadratic time for this."""
    reduced: list[int] = []
    for letter in letters:
        if reduced and reduced[-1] == -letter:
            reduced.pop()
        else:
            reduced.append(letter)
    return reduced


def braid_of_form(group: Any, form: Form) -> Braid:  # noqa: ANN401
    """The braid of a left normal form, with the word that SageMath's own product would have."""
    (power,), *factors = form
    letters = [letter for factor in factors for letter in factor]
    if power != 0:
        delta = [int(letter) for letter in group.delta().Tietze()]
        base = delta if power > 0 else [-letter for letter in reversed(delta)]
        letters = _freely_reduced(base * abs(int(power)) + letters)
    return group(letters)


def short_centralizer(braid: Braid, braiding: Braiding) -> list[Braid]:
    """Generators in short words. Those of their normal forms are several times as long."""
    group, x = braid.parent(), element(braid)
    generators = []
    for z in x.centralizer(**braiding.limits):
        if z == x:
            generators.append(braid)
        elif z == ~x:
            generators.append(~braid)
        else:
            generators.append(group(list(z.Tietze())))
    return generators
