"""Pickles are a stored form. The bytes here must stay readable: add to them, never edit them."""

import pickle
from pathlib import Path

import pytest

import garside
from garside import ArtinGroup, BraidGroup, DualBraidGroup, Element, Group, Subgroup

B4 = BraidGroup(4)

GROUP = b"cgarside._stored\ngroup\np0\n(I1\nVartin:[[1,2,3],[2,1,3],[3,3,1]]\np1\ntp2\nRp3\n."
WORD = (
    b"cgarside._stored\nword\np0\n(I1\ncgarside._stored\ngroup\np1\n(I1\nVbraid:4\np2\ntp3\nRp4\n"
    b"(lp5\nI1\naI-2\naI3\natp6\nRp7\n."
)
DUAL_ELEMENT = (
    b"cgarside._stored\nelement\np0\n(I1\ncgarside._stored\ngroup\np1\n(I1\nVdual-braid:4\np2\n"
    b"tp3\nRp4\nI-1\n(lp5\n(lp6\nI3\naI2\naI1\naI-2\naa(lp7\nI2\naI1\naI-2\naa(lp8\nI3\naatp9\n"
    b"Rp10\n."
)
BINARY_ELEMENT = (
    b"\x80\x04\x95R\x00\x00\x00\x00\x00\x00\x00\x8c\x0fgarside._stored\x94\x8c\x07element\x94\x93"
    b"\x94(K\x01h\x00\x8c\x05group\x94\x93\x94K\x01\x8c\x07braid:3\x94\x86\x94R\x94J\xff\xff\xff"
    b"\xff]\x94]\x94(K\x01K\x02eat\x94R\x94."
)
RESULT = (
    b"cgarside._stored\nresult\np0\n(I1\nVSubgroup\np1\n(dp2\nVgenerators\np3\n(I1\nI2\ntp4\n"
    b"sVconjugator\np5\ncgarside._stored\nword\np6\n(I1\ncgarside._stored\ngroup\np7\n(I1\n"
    b"Vbraid:4\np8\ntp9\nRp10\n(lp11\nI3\natp12\nRp13\nstp14\nRp15\n."
)


def test_form_1_is_read() -> None:
    assert pickle.loads(GROUP) == ArtinGroup([[1, 2, 3], [2, 1, 3], [3, 3, 1]])
    assert pickle.loads(WORD) == B4([1, -2, 3])
    assert pickle.loads(DUAL_ELEMENT) == DualBraidGroup(4)([1, -2, 3])
    assert pickle.loads(BINARY_ELEMENT) == BraidGroup(3)([-1])
    assert pickle.loads(RESULT) == Subgroup((1, 2), B4([3]))


def test_what_release_0_1_wrote_opens_whole() -> None:
    stored = Path(__file__).with_name("pickles")
    for protocol in (0, 4):
        found = pickle.loads((stored / f"0.1-protocol-{protocol}.pickle").read_bytes())
        for name, word, written, short in found["elements"]:
            assert written == short == Group(name)(word)
            assert written.Tietze() == word
        assert found["far"] == B4([1]) * B4.delta() ** 10**15
        graph, x = found["graph"], B4([1, -2, 3])
        assert set(graph.vertices) == set(x.summit_set())
        assert [x.conjugate(graph.conjugator_to(i)) for i in range(len(graph.vertices))] == list(
            graph.vertices
        )
        cut = found["decomposition"]
        assert [list(curve.punctures) for curve in cut.curves] == [[1, 2, 3], [4, 5]]
        assert cut.components[1].braid == BraidGroup(3)([1, -2])
        assert all(p.conjugate([1, -2, 4]) == p for p in cut.system)
        assert len(B4.classes([each.representative for each in found["census"]])) == 3
        assert isinstance(found["error"], garside.LimitError)
        assert found["error"].progress.vertices == 2


def test_form_1_has_these_fields() -> None:
    stored = {
        garside.Arrow: "source target label colour in_tree",
        garside.Component: "curves tubes braid thurston_type",
        garside.ConjugacyClass: "representative centralizer",
        garside.Curve: "punctures parent image component",
        garside.Decomposition: "thurston_type system conjugator curves components",
        garside.Description: "generators atoms simples delta tau_order",
        garside.Dilatation: "braid entropy prongs",
        garside.Expression: "generators formula word",
        garside.Presentation: "generators relators abelianization structure is_proven_smallest "
        "text programs",
        garside.Prongs: "punctures boundary interior",
        garside.Progress: "vertices memory seconds",
        garside.SummitGraph: "kind vertices arrows conjugator",
    }
    for record, names in stored.items():
        value = record(**dict.fromkeys(names.split()))
        assert value.__reduce__()[1] == (1, record.__name__, dict.fromkeys(names.split()))


@pytest.mark.parametrize("stored", [GROUP, WORD, DUAL_ELEMENT, RESULT])
def test_a_later_form_is_refused(stored: bytes) -> None:
    with pytest.raises(pickle.UnpicklingError, match="later version"):
        pickle.loads(stored.replace(b"(I1\n", b"(I2\n", 1))


@pytest.mark.parametrize("protocol", [0, pickle.HIGHEST_PROTOCOL])
def test_round_trip(group: Group, elements: list[Element], protocol: int) -> None:
    elements += [x.shortened() for x in elements]
    values = [group, elements, elements[3] / group.delta() ** 10**15, elements[3].summit_graph()]
    loaded = pickle.loads(pickle.dumps(values, protocol))
    assert loaded == values
    assert [x.Tietze() for x in loaded[1]] == [x.Tietze() for x in elements]


def test_results_and_errors() -> None:
    values = [B4.census(3), BraidGroup(5)([1, -2, 4]).decomposition()]
    x = B4([1, -2, 3])
    values += [x.dilatation(), x.dynnikov_coordinates(), x.centralizer_presentation()]
    values += [x.express(x**2), B4.describe(), B4.classes([x, ~x], conjugators=True)]
    assert pickle.loads(pickle.dumps(values)) == values
    assert pickle.loads(pickle.dumps(x.dilatation())).digits(30) == x.dilatation().digits(30)
    with pytest.raises(garside.LimitError) as caught:
        B4([1, 2]).super_summit_set(max_vertices=1)
    error = pickle.loads(pickle.dumps(caught.value))
    assert (type(error), str(error)) == (garside.LimitError, str(caught.value))
    assert error.progress == caught.value.progress is not None


@pytest.mark.parametrize("strands", [4, 12, 40])
def test_the_kernel_leaves_no_trace(strands: int) -> None:
    word = BraidGroup(strands).random_word(100, seed=1)
    fast, portable = (BraidGroup(strands, kernel=k)(word).shortened() for k in ("auto", "portable"))
    assert pickle.dumps(fast) == pickle.dumps(portable)
