"""Groups, words and arithmetic."""

import copy
import math
import random
from itertools import combinations, pairwise, product
from xml.etree import ElementTree

import pytest

import garside
from garside import ArtinGroup, BraidGroup, Element, Group

B4 = BraidGroup(4)


class Integer:
    """Like SageMath's and NumPy's integers, it is no int."""

    def __init__(self, value: int) -> None:
        self.value = value

    def __index__(self) -> int:
        return self.value


class Foreign:
    def Tietze(self) -> tuple[Integer, ...]:
        return Integer(1), Integer(-2), Integer(3)


def test_groups_are_equal_when_their_names_are(group: Group) -> None:
    for same in (Group(group.name(), kernel="portable"), eval(repr(group), vars(garside))):
        assert same == group
        assert hash(same) == hash(group)
    assert group != BraidGroup(5)


def test_families() -> None:
    assert B4.dual() == garside.DualBraidGroup(Integer(4))
    assert B4.dual().is_dual()
    assert B4.dual().classical() == B4
    assert ArtinGroup("E6").dual() == garside.DualArtinGroup("E6")
    assert ArtinGroup([[1, 3], [3, 1]]) == ArtinGroup("A2")
    assert B4.gens() == (B4.gen(0), B4([2]), B4([3]))
    assert BraidGroup(1).gens() == ()


@pytest.mark.parametrize(
    "word",
    [[1, -2, 3], (1, -2, 3), iter([1, -2, 3]), "1 -2 3", "σ₁σ₂⁻¹σ₃", "BR[4,{1,-2,3}]", Foreign()],
)
def test_every_spelling_gives_the_same_braid(word: garside.Word) -> None:
    assert B4(word).Tietze() == (1, -2, 3)


def test_the_written_word_is_kept() -> None:
    s1, s2, s3 = B4.gens()
    x = s1**2 * s2**-3 / s1 * B4([1, -1, 3])
    assert x.Tietze() == (1, 1, -2, -2, -2, -1, 3)
    assert repr(x) == "s1^2 s2^-3 s1^-1 s3"
    assert (~x).Tietze() == (-3, 1, 2, 2, 2, -1, -1)
    assert x.mirror_image().Tietze() == (-1, -1, 2, 2, 2, 1, -3)
    assert B4.dual()(x).Tietze() == (B4.one() * x).Tietze() == x.Tietze()
    assert ((s1 * s3 / s1) ** 2).Tietze() == (1, 3, 3, -1)
    assert (B4.one() ** 10**18).Tietze() == (x / x).Tietze() == ()
    assert B4([1, 2, 1]).shortened().Tietze() == B4([2, 1, 2]).shortened().Tietze()


def test_a_very_long_word_is_forgotten() -> None:
    relator = B4([1, 3, -1, -3])
    assert len((relator**2500).Tietze()) == 10_000
    assert (relator**2501).Tietze() == (relator**2500 * relator).Tietze() == ()


def test_methods_take_words() -> None:
    assert B4([3, -2, 1]).is_conjugated(Foreign())
    assert B4([1, 2]).gcd("1 3") == B4([1])


def test_smallest_group() -> None:
    assert garside.braid(Foreign()).parent() == B4
    assert garside.braid("BR[6,{1}]").strands() == 6
    assert garside.braid([]).parent() == BraidGroup(1)


def test_group_laws(group: Group, elements: list[Element]) -> None:
    for x, y in pairwise(elements):
        assert x * y == group(x.Tietze() + y.Tietze())
        assert (x * ~x).is_one()
        assert x / y == x * y.inverse()
        assert x ** Integer(3) == x * x * x
        assert x**-2 == ~x * ~x
        assert x**0 == group.one()
        assert x.conjugate(y) == ~y * x * y
        assert x.commutes_with(y) == (x * y == y * x)
        assert x.tau(3) == x.conjugate(group.delta() ** 3)
        assert x.reverse() == group(x.Tietze()[::-1])
        assert x.mirror_image() == group(-letter for letter in x.Tietze())
        assert x.parent() is group
        for z in (x / y, x**-2, x.reverse(), x.mirror_image(), x.shortened(), x.gcd(y) * y):
            assert group(z.Tietze()) == z
        assert x in group


def test_normal_forms(group: Group, elements: list[Element]) -> None:
    one, delta = group.one(), group.delta()
    for x in elements:
        left, right = x.left_normal_form(), x.right_normal_form()
        assert math.prod(left, start=one) == x == math.prod(right, start=one)
        assert left[0] == right[-1] == delta ** x.inf()
        assert len(left) - 1 == x.canonical_length() == x.sup() - x.inf()
        assert all((a * b).gcd(delta) == a for a, b in pairwise(left[1:]))
        assert all((a * b).gcd(delta, side="right") == b for a, b in pairwise(right[:-1]))
        assert group.from_exact_form(*x.exact_form()) == x
        (a, b), (c, d) = x.np_form(), x.pn_form()
        assert ~a * b == x == c * ~d
        assert all(part.is_positive() for part in (a, b, c, d))


def test_lattice(elements: list[Element]) -> None:
    for x, y in pairwise(elements):
        assert x.divides(y) == (~x * y).is_positive()
        assert x.divides(y, "right") == (y * ~x).is_positive()
        assert x.gcd(y).divides(y)
        assert ~x.lcm(y) == (~x).gcd(~y, "right")
        assert ~x.lcm(y, "right") == (~x).gcd(~y)


def test_hash_follows_equality_across_kernels() -> None:
    portable = BraidGroup(4, kernel="portable")
    assert portable.kernel() == "portable"
    assert len({B4([1, 2, 1]), B4([2, 1, 2]), portable([2, 1, 2]), B4([1, 2])}) == 2
    assert portable([1]) * B4([2]) == B4([1, 2])


def test_elements_are_totally_ordered(elements: list[Element]) -> None:
    assert sorted(elements) == sorted(x.shortened() for x in reversed(elements))
    for x, y in product(elements, repeat=2):
        assert (x < y) + (x == y) + (x > y) == 1
        assert (x <= y) == (y >= x) == (not x > y)
    assert all(a <= b for a, b in combinations(sorted([*elements, BraidGroup(9)([1])]), 2))


def test_the_order_does_not_depend_on_the_kernel() -> None:
    words = [B4.random_word(6, seed=seed) for seed in range(30)]
    assert sorted(words, key=B4) == sorted(words, key=BraidGroup(4, kernel="portable"))


def test_a_monoid_keeps_its_names() -> None:
    group = Group("monoid:<a,b | a b a = b b>")
    a, b = group.gens()
    assert (group.generator_names(), B4.generator_names()) == (("a", "b"), None)
    assert group("aba") == group.parse("b^2") == a * b * a == group([2, 2])
    assert (repr(a / b), (a / b).format("gap")) == ("a b^-1", "a*b^-1")
    assert repr((a * b / b).shortened()) == "a"
    assert a.commutes_with("b^3")


def test_elements_are_immutable() -> None:
    x = y = B4([1])
    y *= x
    assert x == B4([1])
    assert copy.deepcopy(x) is x
    with pytest.raises(AttributeError):
        x.name = "x"


def test_calling_a_group_converts() -> None:
    x = B4([1, -2, 3, 3])
    assert B4.dual()(x) == B4.dual()([1, -2, 3, 3])
    assert B4(B4.dual()(x)) == x
    assert BraidGroup(6)(x) == BraidGroup(6)([1, -2, 3, 3])


def test_long_words_and_large_powers() -> None:
    word = B4.random_word(200_000, seed=1)
    assert B4(word) == B4(word[:1000]) * B4(word[1000:])
    assert B4("D^1000000000000") == B4.delta() ** 10**12
    assert (B4.delta() ** 10**18).exponent_sum() == 6 * 10**18


def test_text_is_read_back(group: Group, elements: list[Element]) -> None:
    for x in elements:
        for form in ("word", "left", "right"):
            for style in ("text", "latex", "sage", "gap", "magma", "plain"):
                assert group.parse(x.format(style, form=form), origin=1) == x
        assert group.parse(repr(x), origin=1) == x


def test_bands() -> None:
    x = B4([2, 1, -2, 3])
    assert x.format(bands=True) != x.format()
    assert B4(x.format(bands=True)) == B4(x.format(form="right", bands=True)) == x


def test_pictures() -> None:
    x, title = B4([1, 1, 3]), "<a & b>"
    pictures = [x.svg(form, title=title) for form in ("word", "left", "right", "curves")]
    pictures.append(B4.svg([1, -1], title=title))
    assert len(set(pictures)) == 5
    assert all(title in ElementTree.fromstring(svg).itertext() for svg in pictures)
    assert x._repr_svg_() == x.svg()


def test_a_notebook_gets_text_where_there_is_no_picture() -> None:
    for x in (ArtinGroup("E6")([1]), B4([1]) ** 501, B4.delta() ** 10**9, BraidGroup(100)([1])):
        assert x._repr_svg_() is None


def test_random_elements_follow_their_seed(group: Group) -> None:
    assert group.random_word(20, seed=1) == group.random_word(20, seed=1)
    assert group.random_word(20, seed=1) != group.random_word(20, seed=2**64 - 1)
    assert group.random_simple(seed=1).divides(group.delta())
    x = group.random_element(5, seed=1)
    assert (x.inf(), x.canonical_length()) == (0, 5)
    random.seed(7)
    first, second = group.random_word(40), group.random_word(40)
    random.seed(7)
    assert group.random_word(40) == first != second
