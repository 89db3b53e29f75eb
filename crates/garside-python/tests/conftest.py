import pytest

import garside

NAMES = ["braid:4", "braid:8", "dual-braid:4", "artin:B3", "dual-artin:B3", "artin:H3", "torus:2,3"]
NAMES += ["monoid:<a,t0 | a t0 a = t0 t0>", "complex:G24", "corran-picantin:3,3"]


@pytest.fixture(params=NAMES)
def group(request: pytest.FixtureRequest) -> garside.Group:
    return garside.Group(request.param)


@pytest.fixture
def elements(group: garside.Group) -> list[garside.Element]:
    return [group(group.random_word(1 + seed % 6, seed=seed)) for seed in range(12)]
