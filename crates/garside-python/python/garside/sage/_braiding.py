"""The functions of `sage.libs.braiding`, with its names, arguments and shapes."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from garside import BraidGroup, Element, Limits
from garside._native import factor_words

# One of SageMath's braids.
Braid = Any
# A left normal form: a list that holds the power of Δ, and then a word for each factor.
Form = list[list[int]]

_group = lru_cache(maxsize=64)(BraidGroup)


def element(braid: Braid) -> Element:
    return _group(int(braid.parent().strands()))(braid)


def _pair(braid1: Braid, braid2: Braid) -> tuple[Element, Element]:
    group = _group(int(max(braid1.parent().strands(), braid2.parent().strands())))
    return group(braid1), group(braid2)


@dataclass(frozen=True)
class Braiding:
    """Each public method is the function of the same name."""

    limits: Limits
    # SageMath compares and hashes braids by the words of their factors, which it keeps. They must
    # stay as they were before enable(): libbraiding's if that is installed, else SageMath's own.
    has_library: bool

    def _form(self, x: Element) -> Form:
        power, words = factor_words(x, False, not self.has_library)
        return [[power], *words]

    def _forms(self, elements: Iterable[Element]) -> list[Form]:
        return [self._form(x) for x in elements]

    def leftnormalform(self, braid: Braid) -> Form:
        """A list that holds the power of Δ, and then a word for each factor."""
        return self._form(element(braid))

    def rightnormalform(self, braid: Braid) -> Form:
        """A word for each factor, and then a list that holds the power of Δ."""
        power, words = factor_words(element(braid), True, not self.has_library)
        return [*words, [power]]

    def greatestcommondivisor(self, braid1: Braid, braid2: Braid) -> Form:
        """The left normal form of the greatest common prefix."""
        return self._form(Element.gcd(*_pair(braid1, braid2), **self.limits))

    def leastcommonmultiple(self, braid1: Braid, braid2: Braid) -> Form:
        """The left normal form of the least braid that has both as prefixes."""
        return self._form(Element.lcm(*_pair(braid1, braid2), **self.limits))

    def conjugatingbraid(self, braid1: Braid, braid2: Braid) -> Form:
        """The left normal form of a c with ~c * braid1 * c == braid2, or [] if there is none."""
        c = Element.conjugating_braid(*_pair(braid1, braid2), **self.limits)
        return [] if c is None else self._form(c)

    def centralizer(self, braid: Braid) -> list[Form]:
        """The left normal forms of generators of the centralizer."""
        return self._forms(element(braid).centralizer(**self.limits))

    def supersummitset(self, braid: Braid) -> list[Form]:
        """The left normal forms of the super summit set."""
        return self._forms(element(braid).super_summit_set(**self.limits))

    def ultrasummitset(self, braid: Braid) -> list[list[Form]]:
        """The left normal forms of the ultra summit set, in a list for each orbit of cycling."""
        return [self._forms(orbit) for orbit in element(braid).ultra_summit_set(**self.limits)]

    def sliding_circuits(self, braid: Braid) -> list[list[Form]]:
        """The left normal forms of the sliding circuits, in a list for each circuit."""
        return [self._forms(orbit) for orbit in element(braid).sliding_circuits(**self.limits)]

    def cyclic_slidings(self, braid: Braid) -> list[list[Form]]:
        """The same as sliding_circuits(), as it is in libbraiding."""
        return self.sliding_circuits(braid)

    def thurston_type(self, braid: Braid) -> str:
        """'periodic', 'reducible' or 'pseudo-anosov'."""
        return element(braid).thurston_type(**self.limits)

    def rigidity(self, braid: Braid) -> int:
        """How many leading factors stay as they are when the initial factor is appended."""
        return element(braid).rigidity()

    def send_to_sss(self, braid: Braid) -> list[Form]:
        """The left normal forms of ~c * braid * c in the super summit set, and of c."""
        return self._forms(element(braid).super_summit_set_element(**self.limits))

    def send_to_uss(self, braid: Braid) -> list[Form]:
        """The left normal forms of ~c * braid * c in the ultra summit set, and of c."""
        return self._forms(element(braid).ultra_summit_set_element(**self.limits))

    def send_to_sc(self, braid: Braid) -> list[Form]:
        """The left normal forms of ~c * braid * c on a sliding circuit, and of c."""
        return self._forms(element(braid).sliding_circuits_element(**self.limits))

    def trajectory(self, braid: Braid) -> list[Form]:
        """The left normal forms of the braid and its cyclings, up to the first repetition."""
        return self._forms(element(braid).trajectory(**self.limits))


FUNCTIONS = tuple(
    name for name, value in vars(Braiding).items() if callable(value) and name[0] != "_"
)
