"""Prints what SageMath's braids take with libbraiding and with garside, as a Markdown table.

Each time is that of the method of a new Braid, up to the Braid objects that it returns. It is the
mean over 20 random braids, of the best of three calls. Install the release wheel in SageMath first.
"""

import importlib
import time
from collections.abc import Callable
from typing import Any

import garside
import garside.sage

STRANDS = 8
LETTERS = 200
BRAIDS = 20
CALLS: dict[str, Callable[[Any, Any], object]] = {
    "x.centralizer()": lambda x, _: x.centralizer(),
    "x.is_conjugated(y)": lambda x, y: x.is_conjugated(y),
    "x.thurston_type()": lambda x, _: x.thurston_type(),
}


def milliseconds(group: Callable[[list[int]], object], call: Callable[[Any, Any], object]) -> float:
    total = 0.0
    for seed in range(BRAIDS):
        word = list(garside.BraidGroup(STRANDS).random_word(LETTERS, seed=seed))
        times = []
        for _ in range(3):
            x, y = group(word), group(word[LETTERS // 2 :] + word[: LETTERS // 2])
            start = time.perf_counter()
            call(x, y)
            times.append(time.perf_counter() - start)
        total += min(times)
    return total / BRAIDS * 1e3


def main() -> None:
    garside.sage.enable()
    group = importlib.import_module("sage.groups.braid").BraidGroup(STRANDS)
    print("| call | libbraiding, ms | garside, ms | ratio |\n| --- | ---: | ---: | ---: |")
    for name, call in CALLS.items():
        garside.sage.enable()
        fast = milliseconds(group, call)
        garside.sage.disable()
        slow = milliseconds(group, call)
        print(f"| `{name}` | {slow:.1f} | {fast:.2f} | {slow / fast:.0f} |", flush=True)


if __name__ == "__main__":
    main()
