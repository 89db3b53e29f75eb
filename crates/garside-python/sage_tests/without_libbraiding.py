"""Run by name, in a SageMath from which libbraiding has been uninstalled."""

import importlib

import pytest
from sage.groups.braid import BraidGroup

import garside.sage


def test_garside_stands_in() -> None:
    with pytest.raises(ImportError):
        importlib.import_module("sage.libs.braiding")
    group, word = BraidGroup(4), [1, 3, 2, -1, 3, 2, -3]
    old = group(word)
    table = {old: "found"}

    garside.sage.enable()
    try:
        from sage.libs.braiding import supersummitset

        # SageMath has kept the normal form that it found by itself, and compares its words.
        assert table[group([3, 1, *word[2:]])] == "found"
        assert len(supersummitset(group([1, 2]))) == len(group([1, 2]).super_summit_set()) == 4
        x = group([1, 1, 1, 2, 1, 1, 1, 2])
        assert [x * z == z * x for z in x.centralizer()].count(True) == len(x.centralizer()) > 1
        c = old.conjugating_braid(~x * old * x)
        assert ~c * old * c == ~x * old * x
        assert group([1, -2, 3]).thurston_type() == "pseudo-anosov"
    finally:
        garside.sage.disable()

    with pytest.raises(ImportError):
        supersummitset(old)
    assert group(word) == old
