"""Bad input raises an ordinary exception that names the cause."""

import contextlib
import inspect
import itertools
import operator
from collections.abc import Callable
from types import MappingProxyType

import pytest

import garside
from garside import ArtinGroup, BraidGroup, Dynnikov, Element, Group, InputError, LimitError

B4, TORUS = BraidGroup(4), garside.TorusKnotGroup(2, 3)
X = B4([1, -2])


@pytest.mark.parametrize(
    ("call", "error", "cause"),
    [
        (lambda: BraidGroup(0), InputError, "strand"),
        (lambda: BraidGroup(-1), InputError, "strands"),
        (lambda: BraidGroup(10**30), LimitError, "strands"),
        (lambda: BraidGroup(4.0), TypeError, "integer"),
        (lambda: BraidGroup(4, kernel="fast"), InputError, "kernel"),
        (lambda: Group("B4"), InputError, "two meanings"),
        (lambda: ArtinGroup(["B", 3]), TypeError, "a name such as"),
        (lambda: ArtinGroup([[1, 3, 3], [3, 1, 3], [3, 3, 1]]), InputError, "not spherical"),
        (lambda: B4([4]), InputError, "4"),
        (lambda: B4([0]), InputError, "0"),
        (lambda: B4([2**40]), InputError, "a letter"),
        (lambda: B4([2**400]), InputError, "a letter"),
        (lambda: B4([1.0]), TypeError, "a letter must be an integer, not float"),
        (lambda: B4(1), TypeError, "a word is"),
        (lambda: B4(b"\x01"), TypeError, "not bytes"),
        (lambda: B4({1, 2}), TypeError, "not set"),
        (lambda: B4({1: 2}), TypeError, "not dict"),
        (lambda: B4({1: 2}.keys()), TypeError, "not dict_keys"),
        (lambda: B4(MappingProxyType({1: 2})), TypeError, "not mappingproxy"),
        (lambda: B4(memoryview(b"\x01")), TypeError, "not memoryview"),
        (lambda: B4([[1, 2], [2, 1]]), TypeError, "not list"),
        (lambda: B4("[1..3] ; 2"), InputError, "column"),
        (lambda: B4("1 ? 2"), InputError, "column 3"),
        (lambda: B4("s1*s2"), InputError, "origin=0"),
        (lambda: B4("aBa"), InputError, "inverse_case='upper'"),
        (lambda: B4("BR[3,{1}]"), InputError, "3 strands"),
        (lambda: garside.braid("D"), InputError, "depends on the group"),
        (lambda: B4.gen(3), IndexError, "range"),
        (lambda: B4.census(-1), InputError, "length"),
        (lambda: B4.common_centralizer("1 2"), TypeError, "sequence"),
        (lambda: B4.delta() ** (2**63 - 1), LimitError, "power of Δ"),
        (lambda: (B4.delta() ** 10**12).Tietze(), LimitError, "letters"),
        (lambda: X**0.5, TypeError, "exponent"),
        (lambda: pow(X, 2, 3), TypeError, "modulus"),
        (lambda: X * 2, TypeError, "unsupported"),
        (lambda: X < [1], TypeError, "not supported"),
        (lambda: X.gcd(X, "up"), InputError, "side"),
        (lambda: X.summit_set("positive"), InputError, "positive"),
        (lambda: X.root(0), InputError, "degree"),
        (lambda: X.centralizer(max_vertex=3), TypeError, "max_vertex"),
        (lambda: X.centralizer(timeout=float("nan")), InputError, "timeout"),
        (lambda: X.centralizer(threads=0), InputError, "threads"),
        (lambda: X.centralizer(progress=1), TypeError, "callable"),
        (lambda: X.centralizer(twist=[2, 1, 3]), InputError, "automorphism"),
        (lambda: X.centralizer(twist={3, 2, 1}), TypeError, "not set"),
        (lambda: B4.solve_system([X], [X], pure=True, twist=[3, 2, 1]), InputError, "combined"),
        (lambda: X.prefixes(), InputError, "positive"),
        (lambda: X.act_on([[0, 1]] * 4), TypeError, "Dynnikov"),
        (lambda: X.act_on(Dynnikov.standard(3)), InputError, "4 strands"),
        (lambda: Dynnikov([0], [1, 1]), InputError, "coordinates"),
        (lambda: Dynnikov([0.0], [1]), TypeError, "float"),
        (lambda: Dynnikov.round_curve(4, [1, 3]), InputError, "neighbours"),
        (lambda: Dynnikov.round_curve(4, range(2)), InputError, "1 to 4"),
        (lambda: B4.untangle(Dynnikov.round_curve(4, [1, 2])), InputError, "braid"),
        (lambda: X.centralizer_presentation().code("maple"), InputError, "maple"),
        (lambda: B4.parabolic([1]).is_conjugated([2]), TypeError, "Subgroup"),
        (lambda: Group("knot:3"), InputError, "monoid:"),
        (lambda: TORUS([1]).dilatation(), InputError, "torus:2,3"),
        (lambda: TORUS([1]).thurston_type(), InputError, "torus:2,3"),
        (lambda: TORUS([1]).exponent_sum(), InputError, "torus:2,3"),
        (lambda: ArtinGroup("E6")([1]).svg(), InputError, "only braids"),
    ],
)
def test_the_cause_is_named(call: Callable[[], object], error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        call()


@pytest.mark.parametrize("other", [BraidGroup(5), B4.dual(), ArtinGroup("A3"), TORUS], ids=str)
def test_groups_do_not_mix(other: Group) -> None:
    y = other([1, -2])
    assert y != X
    assert y not in B4
    calls = [operator.mul, operator.truediv, Element.gcd, Element.lcm, Element.conjugate]
    calls += [Element.is_conjugated, lambda *both: B4.common_centralizer(both)]
    for call in calls:
        with pytest.raises(garside.GroupMismatchError, match=other.name()):
            call(X, y)
    if other != B4.dual():
        with pytest.raises(garside.GroupMismatchError):
            B4(y)


@pytest.mark.parametrize("letter", [0, 4, -4, 2**31 - 1, -(2**31), 2**31])
@pytest.mark.parametrize(
    "entry",
    [
        B4,
        B4.svg,
        B4.parabolic,
        X.gcd,
        X.conjugate,
        X.express,
        X.is_conjugated,
        X.twisted,
        lambda word: B4.classes([word]),
        lambda word: B4.common_centralizer([word]),
        lambda word: B4.from_exact_form(0, [word]),
        lambda word: B4.hurwitz([X] * 4, word),
        lambda word: B4.parabolic([1], word),
        lambda word: X.summit_set(twist=[1, 2, *word]),
    ],
)
def test_every_entry_checks_its_letters(entry: Callable[[list[int]], object], letter: int) -> None:
    with pytest.raises(InputError):
        entry([letter])


def test_a_fault_of_our_own_is_neither_a_limit_nor_bad_input() -> None:
    assert issubclass(garside.InternalError, garside.Error)
    assert not issubclass(garside.InternalError, (InputError, LimitError))


def test_an_error_in_the_callers_word_passes_through() -> None:
    with pytest.raises(ZeroDivisionError):
        B4(1 // n for n in (1, 0))


EDGES = [0, -1, 2, 2**63 - 1, -(2**63), 10**30, None, "", "right", [], [[]], [-(2**31)], [[1], [1]]]


@pytest.mark.parametrize(
    "name",
    [
        "braid:1",
        "braid:2",
        "braid:70",
        "dual-braid:1",
        "dual-braid:3",
        "artin:A1xA1",
        "dual-artin:G2",
        "torus:2,2",
        "monoid:<a,b | a b a = b b>",
    ],
)
def test_no_method_panics_on_edge_cases(name: str) -> None:
    """A panic would arrive as an InternalError or a BaseException, and neither is caught."""
    group = Group(name)
    far = group.delta() ** 10**18
    elements = [group.one(), far, ~far, *group.gens()[:1], *(far / s for s in group.gens()[:1])]
    answered = 0
    for owner in [group, *elements]:
        for method in (getattr(owner, key) for key in dir(owner) if not key.startswith("__")):
            parameters = inspect.signature(method).parameters
            limits = {"timeout": 0.02} if "limits" in parameters else {}
            count = sum(p.kind == p.POSITIONAL_OR_KEYWORD for p in parameters.values())
            for used in range(count + 1):
                for arguments in itertools.product(EDGES + elements, repeat=used):
                    with contextlib.suppress(
                        InputError, LimitError, TypeError, IndexError, OverflowError
                    ):
                        method(*arguments, **limits)
                        answered += 1
    assert answered > 100
