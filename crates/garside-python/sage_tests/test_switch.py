"""enable() and disable(), forks, and SageMath's objects as arguments."""

import re
import sys
from pathlib import Path
from types import ModuleType

import pytest
from sage import all__sagemath_groups as sagemath
from sage.all__sagemath_groups import BraidGroup, Permutation, Permutations, SymmetricGroup
from sage.combinat.partition import Partition
from sage.groups import braid as braids
from sage.libs import braiding
from sage.misc.lazy_import import lazy_import
from sage.parallel.decorate import parallel

import garside
import garside.sage

S4, B4 = BraidGroup(4), garside.BraidGroup(4)


def test_names_that_were_imported_follow(monkeypatch: pytest.MonkeyPatch) -> None:
    user = ModuleType("user")
    monkeypatch.setitem(sys.modules, "user", user)
    user.sss = original = braiding.supersummitset
    lazy_import("sage.libs.braiding", "supersummitset", "lazy", namespace=vars(user))
    x, before = S4([1, 2]), dict(vars(braids.Braid))

    garside.sage.enable()
    garside.sage.enable(max_vertices=1)
    late = braiding.supersummitset
    calls = [user.sss, user.lazy, late, braids.Braid.super_summit_set]
    try:
        assert garside.sage.is_enabled()
        for call in calls:
            with pytest.raises(garside.LimitError):
                call(x)
    finally:
        garside.sage.disable()

    assert not garside.sage.is_enabled()
    assert user.sss is braiding.supersummitset is original
    assert [len(call(x)) for call in [user.lazy, *calls[2:]]] == [4, 4, 4]
    assert dict(vars(braids.Braid)) == before


def test_a_misspelled_limit_changes_nothing() -> None:
    with pytest.raises(TypeError, match="time_out"):
        garside.sage.enable(time_out=1)
    assert not garside.sage.is_enabled()


def test_words_and_hashes_stay_as_they_were() -> None:
    def answers() -> list[object]:
        x, y = S4([1, -2, 3, 3, 2, -1]), S4([2, 3, -1, -1])
        return [hash(x), x < y, x.gcd(y).Tietze(), x.lcm(y).Tietze(), repr(x.trajectory())]

    before = answers()
    garside.sage.enable()
    try:
        assert answers() == before
    finally:
        garside.sage.disable()


@pytest.mark.usefixtures("enabled")
def test_forked_workers_search_after_their_parent_has() -> None:
    def size(strands: int) -> tuple[bool, int]:
        x = BraidGroup(strands)(list(range(1, strands)))
        return garside.sage.is_enabled(), len(braiding.supersummitset(x))

    assert size(12) == (True, 1024)
    found = parallel(ncpus=2, timeout=60)(size)([5, 12, 13])
    assert {args[0]: result for (args, _), result in found} == {
        n: (True, 2 ** (n - 2)) for n in (5, 12, 13)
    }


def test_a_permutation_is_its_permutation_braid() -> None:
    for p in Permutations(4):
        for given in (p, Permutation(list(p)), SymmetricGroup(4)(list(p))):
            assert B4(given).Tietze() == S4(given).Tietze()
            assert B4(given).permutation(W=Permutations(4)) == p
            assert B4(B4.dual()(given)) == garside.braid(given) == B4(given)
    assert B4(Permutation([2, 1, 3])) == B4([1])
    assert B4([1]).is_conjugated(Permutation([1, 3, 2]))
    with pytest.raises(garside.InputError):
        B4(Permutation([5, 1, 2, 3, 4]))
    with pytest.raises(garside.InputError, match="no braid group"):
        garside.ArtinGroup("B3")(Permutation([2, 1, 3]))
    with pytest.raises(TypeError):
        B4.from_exact_form(0, [Permutation([2, 1, 3])])


@pytest.mark.parametrize(
    "value",
    [
        Partition([2, 1]),
        sagemath.Set([1, 2]),
        sagemath.ZZ["x"]([1, 2]),
        sagemath.matrix([[1, 2]]),
        sagemath.vector(sagemath.GF(3), [1, -1]),
        sagemath.PermutationGroup([[(5, 6)]], domain=[5, 6]).gen(),
        [sagemath.RR(1)],
    ],
    ids=lambda value: type(value).__name__,
)
def test_other_objects_are_no_words(value: object) -> None:
    with pytest.raises(TypeError):
        B4(value)


@pytest.mark.parametrize("kind", [sagemath.vector, sagemath.Sequence, sagemath.libgap, S4])
def test_sequences_are_words(kind: type) -> None:
    assert B4(kind([sagemath.ZZ(1), -2])) == B4([1, -2])


def test_a_presentation_is_read_by_sagemath() -> None:
    found, names = B4([1]).centralizer_presentation(), dict(vars(sagemath))
    exec(found.code("sage"), names)
    assert names["G"].abelian_invariants() == found.abelianization


@pytest.mark.usefixtures("enabled")
def test_the_manual() -> None:
    page = (Path(__file__).parents[3] / "docs/sagemath.md").read_text("utf-8")
    blocks = re.findall(r"^```python\n(.*?)^```", page, re.M | re.S)
    garside.sage.disable()
    exec("\n".join(blocks), dict(vars(sagemath)))
    assert any("assert" in block for block in blocks)
