"""Limits, Ctrl-C, the GIL and forks."""

import _thread
import itertools
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from pathlib import Path

import pytest

from garside import BraidGroup, Element, Group, LimitError, Progress


def coxeter(strands: int) -> Element:
    """Its super summit set has 2**(strands - 2) elements, and all but two are on circuits."""
    return BraidGroup(strands)(range(1, strands))


ENDLESS = coxeter(36)
# Only a broken test meets this.
NET = {"timeout": 60}


def test_vertices() -> None:
    assert len(coxeter(6).super_summit_set(max_vertices=16, timeout=None)) == 16
    for most in (10, 20_000):
        with pytest.raises(LimitError, match=f"limit of {most} vertices") as caught:
            ENDLESS.super_summit_set(max_vertices=most)
        assert caught.value.progress.vertices > most


def test_memory() -> None:
    with pytest.raises(LimitError, match="memory"):
        ENDLESS.summit_set_size(max_memory=100_000)


def test_unpacked_elements_count_as_memory() -> None:
    assert coxeter(14).summit_set_size(max_memory=800_000) == 4094
    with pytest.raises(LimitError, match="memory"):
        coxeter(14).summit_set(max_memory=800_000)


@pytest.mark.parametrize("timeout", [0, 0.0001, 0.05])
def test_timeout(timeout: float) -> None:
    with pytest.raises(LimitError, match=f"time limit of {timeout} s"):
        ENDLESS.summit_set_size(timeout=timeout)


B5 = BraidGroup(5)


@pytest.mark.parametrize(
    "call",
    [
        lambda **limits: B5(itertools.repeat(1), **limits),
        lambda **limits: B5("(1 -2 3)^10000000", **limits),
        lambda **limits: B5.parse("1 -2 " * 10**6, **limits),
        lambda **limits: B5([1, -2]).power(10**7, **limits),
        lambda **limits: B5([1]).lcm("(4 -3 2)^10000000", **limits),
        lambda **limits: B5([1]).is_conjugated("(4 -3 2)^10000000", **limits),
        lambda **limits: B5.classes(itertools.repeat([1]), **limits),
        lambda **limits: B5([1, -2]).dilatation().digits(10**5, **limits),
        lambda **limits: Group("complex:G34", **limits),
    ],
)
def test_the_timeout_covers_the_whole_call(call: Callable[..., object]) -> None:
    with pytest.raises(LimitError, match=r"time limit of 0\.01 s") as caught:
        call(timeout=0.01)
    assert caught.value.progress.seconds >= 0.01


def test_arithmetic_obeys_the_limit_on_memory() -> None:
    with pytest.raises(LimitError, match="memory"):
        B5([1, -2]).power(10**7, max_memory=100_000)


def test_arithmetic_stops_on_an_exception() -> None:
    """It runs on the calling thread, so nothing of it is left when the call returns."""
    with pytest.raises(ZeroDivisionError):
        BraidGroup(200)("(1 -2 100)^1000000", progress=lambda _: 1 / 0, **NET)


def test_an_error_reports_the_most_that_was_reached() -> None:
    seen: list[Progress] = []
    with pytest.raises(LimitError) as caught:
        ENDLESS.summit_set(timeout=0.5, progress=seen.append)
    assert caught.value.progress.vertices >= max([1, *(each.vertices for each in seen)])


def test_a_progress_callback_may_search() -> None:
    def search(_: Progress) -> None:
        raise InterruptedError(coxeter(6).summit_set_size("super-summit"))

    for call in (ENDLESS.summit_set_size, partial(BraidGroup(200), "(1 -2 100)^1000000")):
        with pytest.raises(InterruptedError, match="16"):
            call(progress=search, **NET)


@pytest.mark.skipif(sys.platform != "linux", reason="it reads its memory in /proc")
def test_short_lived_threads_leave_nothing_behind() -> None:
    script = """
import threading, garside
x = garside.BraidGroup(3)([1])
def resident_after(count):
    for _ in range(count):
        thread = threading.Thread(target=x.representative)
        thread.start()
        thread.join()
    return int(open("/proc/self/statm").read().split()[1])
print(-resident_after(300) + resident_after(2000))
"""
    # A pool for each thread would take more than 2,000 pages.
    assert int(subprocess.check_output([sys.executable, "-c", script])) < 500


def test_limits_end_with_their_call() -> None:
    y = coxeter(6).representative(max_vertices=10)[0]
    assert y.summit_set_size("super-summit") == 16


def test_threads_do_not_change_the_result() -> None:
    alone = coxeter(14).super_summit_set(threads=1)
    with ThreadPoolExecutor(3) as pool:
        results = pool.map(lambda n: coxeter(14).super_summit_set(threads=n), [2, 3, None])
        assert list(results) == [alone] * 3


def test_progress_comes_on_the_calling_thread_and_can_stop_the_search() -> None:
    def stop(progress: Progress) -> None:
        raise InterruptedError(progress, threading.current_thread())

    with pytest.raises(InterruptedError) as caught:
        ENDLESS.summit_set_size(progress=stop, **NET)
    progress, thread = caught.value.args
    assert progress.seconds > 0
    assert thread is threading.current_thread()


@pytest.mark.parametrize("threads", [1, 3])
def test_another_thread_runs_meanwhile_and_can_interrupt(threads: int) -> None:
    # The timer could not fire if the search held the GIL.
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt) as caught:
        ENDLESS.summit_set_size(threads=threads, **NET)
    assert caught.value.__context__ is None
    assert coxeter(14).summit_set_size() == 4094


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
def test_no_thread_outlives_a_stopped_search() -> None:
    before = set(Path("/proc/self/task").iterdir())
    with pytest.raises(ZeroDivisionError):
        ENDLESS.summit_set_size(threads=3, progress=lambda _: 1 / 0, **NET)
    for _ in range(2000):
        if not (left := set(Path("/proc/self/task").iterdir()) - before):
            break
        time.sleep(0.01)
    assert not left


@pytest.mark.skipif(os.name != "posix", reason="it sends a signal")
@pytest.mark.parametrize(
    "call",
    [
        "BraidGroup(60)(range(1, 60)).super_summit_set(threads=2)",
        "BraidGroup(9).census(40)",
        "BraidGroup(3)([1, -2]) ** 10**7",
        "sum(map(bool, BraidGroup(30).delta().prefixes()))",
    ],
)
def test_ctrl_c(call: str) -> None:
    script = (
        "import signal; signal.signal(signal.SIGINT, signal.default_int_handler)\n"
        f"from garside import *\nprint(flush=True)\nwhile True: {call}"
    )
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen([sys.executable, "-c", script], text=True, **pipes) as child:
        try:
            child.stdout.readline()
            time.sleep(0.2)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=30)[1].endswith("KeyboardInterrupt\n")
        finally:
            child.kill()


def searches(strands: int) -> tuple[int, int]:
    return coxeter(strands).summit_set_size(threads=2), len(BraidGroup(4).census(2))


@pytest.mark.skipif(sys.platform != "linux", reason="it forks")
def test_a_forked_worker_can_search_after_its_parent_has() -> None:
    expected = [searches(n) for n in (6, 16)]
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(searches, (6, 16)).get(60) == expected
