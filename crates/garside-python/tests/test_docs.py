"""The examples in the docstrings and in the manual."""

import doctest
import re
from pathlib import Path

import pytest

import garside

ROOT = Path(__file__).parents[3]
PAGES = sorted(
    [*ROOT.glob("README.md"), *ROOT.glob("docs/*.md"), Path(__file__).parents[1] / "README.md"]
)
FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE


def blocks(page: Path, language: str) -> list[str]:
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text("utf-8"), re.M | re.S)


def test_docstrings() -> None:
    runner = doctest.DocTestRunner(optionflags=FLAGS)
    # The finder skips what it takes to be defined elsewhere, unless it is given no module.
    for test in doctest.DocTestFinder().find(garside, module=False, globs=vars(garside)):
        runner.run(test)
    assert runner.tries > 30
    assert runner.failures == 0


def test_everything_public_has_a_docstring() -> None:
    for owner in (garside.Group, garside.Element):
        assert [
            key for key in dir(owner) if key[0] != "_" and not getattr(owner, key).__doc__
        ] == []


def test_the_manual_names_every_method() -> None:
    manual = (ROOT / "docs/python.md").read_text("utf-8")
    methods = [key for key in dir(garside.Group) + dir(garside.Element) if key[0] != "_"]
    assert [key for key in methods if not re.search(rf"\b{key}\(", manual)] == []


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.name)
def test_sessions(page: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    """The pycon blocks of a page are one session."""
    monkeypatch.chdir(tmp_path)
    session = "\n".join(blocks(page, "pycon"))
    test = doctest.DocTestParser().get_doctest(session, {}, page.name, str(page), 0)
    failed, attempted = doctest.DocTestRunner(optionflags=FLAGS).run(test)
    assert attempted > 0
    assert failed == 0
