"""SageMath's own doctests for braids, with garside enabled.

They pass, except where they print one of several right answers. test_functions.py checks those
answers against libbraiding's.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from sage.groups import braid

SAGE = Path(braid.__file__).parents[1]
FILES = [SAGE / "groups/braid.py", SAGE / "libs/braiding.pyx"]

# These list a set, in an order of their own.
SETS = re.compile(r"(summit_set|summitset|sliding_circuits|cyclic_slidings)\(")
# These choose generators, a conjugator, or a member of a set. The examples of the methods that
# conjugate go on to print the length and the permutation of their choice.
CHOICES = re.compile(r"centralizer|conjugating_?braid|(set|circuits)_element|send_to_(sss|uss|sc)")

FAILURE = re.compile(
    r", in (?P<owner>\S+)\nFailed example:\n(?P<example>.*?)\n"
    r"Expected:\n(?P<expected>.*?)\nGot:\n(?P<got>.*?)\n\*{70}",
    re.S,
)


def members(printed: str) -> list[str]:
    """The braids in nested lists. Each is a word, or a list of lists of numbers."""
    text = "".join(printed.split())
    return sorted(re.findall(r"\[-?\d+\](?:,\[[\d,]+\])*|\(*s[^],]*", text))


def test_each_difference_is_accounted_for() -> None:
    command = [sys.executable, "-m", "sage.doctest", "--environment=with_garside", "--force-lib"]
    command += ["--optional=sage", "--random-seed=1", "--warn-long=0", *map(str, FILES)]
    environment = {**os.environ, "PYTHONPATH": str(Path(__file__).parent)}
    report = subprocess.run(command, env=environment, capture_output=True, text=True).stdout

    counts = re.findall(r"^ +\[(\d+) tests, (?:(\d+) failures?, )?", report, re.M)
    assert len(counts) == len(FILES), report
    assert sum(int(tests) for tests, _ in counts) > 450
    assert "Exception raised" not in report, report
    failures = list(FAILURE.finditer(report))
    # With no difference at all, it would be libbraiding that had answered.
    assert len(failures) == sum(int(failed or 0) for _, failed in counts) > 0, report
    for failure in failures:
        if SETS.search(failure["example"]):
            assert members(failure["got"]) == members(failure["expected"]) != [], failure[0]
        else:
            assert CHOICES.search(failure["owner"] + failure["example"]), failure[0]
            assert failure["expected"].strip() not in ("True", "False"), failure[0]
