"""The environment in which SageMath's doctests run."""

from sage.all__sagemath_groups import *  # noqa: F403

import garside.sage

garside.sage.enable()
