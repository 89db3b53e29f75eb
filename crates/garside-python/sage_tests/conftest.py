"""These tests need a real SageMath, and a process of their own: it takes over Ctrl-C."""

from collections.abc import Iterator

import pytest
import sage.all__sagemath_groups  # noqa: F401

import garside.sage


@pytest.fixture
def enabled() -> Iterator[None]:
    garside.sage.enable()
    yield
    garside.sage.disable()
