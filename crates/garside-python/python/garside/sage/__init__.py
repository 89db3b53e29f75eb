"""Makes SageMath's own braids compute through garside.

    import garside.sage
    garside.sage.enable()

This replaces the 16 functions of `sage.libs.braiding`, or supplies them if libbraiding is not
installed. SageMath is only imported by enable().
"""

from __future__ import annotations

import importlib
import sys
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import wraps
from types import ModuleType
from typing import TYPE_CHECKING, Any

from garside import BraidGroup
from garside.sage._braiding import FUNCTIONS, Braiding
from garside.sage._words import braid_of_form, short_centralizer

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from garside import Limits

__all__ = ["disable", "enable", "is_enabled"]

_LIBRARY = "sage.libs.braiding"


@dataclass
class _Installation:
    """What enable() has done."""

    braiding: Braiding
    has_library: bool
    # An owner, the name of its attribute, and the value that was there.
    replaced: list[tuple[object, str, object]] = field(default_factory=list)

    def replace(self, owner: object, name: str, value: object) -> None:
        self.replaced.append((owner, name, vars(owner)[name]))
        setattr(owner, name, value)


_installed: _Installation | None = None


def _stand_in(name: str) -> Callable[..., Any]:
    """A function that follows enable() and disable(), wherever it has been imported to."""

    @wraps(getattr(Braiding, name), assigned=("__name__", "__doc__"))
    def function(*braids: object, **named: object) -> object:
        owner = _installed.braiding if _installed else importlib.import_module(_LIBRARY)
        return getattr(owner, name)(*braids, **named)

    # Pickles find it where the function that it stands for is.
    function.__module__ = _LIBRARY
    function.__qualname__ = name
    del function.__wrapped__
    return function


_STAND_INS = {name: _stand_in(name) for name in FUNCTIONS}


def enable(**limits: Unpack[Limits]) -> None:
    """Makes SageMath's braids compute through garside, until disable().

    The `limits` hold for each search. A second call only changes them.
    """
    global _installed
    BraidGroup(1)([], **limits)  # A misspelled limit is refused now, not at some later search.
    disable()
    braids = _import_braids()
    try:
        library, has_library = importlib.import_module(_LIBRARY), True
    except ImportError:
        library, has_library = _supply_library(), False

    braiding = Braiding(limits, has_library)
    installed = _Installation(braiding, has_library)
    if has_library:
        for module, alias, name in list(_imports_from(library)):
            installed.replace(module, alias, _STAND_INS[name])
    # These imports are lazy, and so are not found above before their first use.
    for name in FUNCTIONS:
        if name in vars(braids):
            installed.replace(braids, name, _STAND_INS[name])
    # SageMath would multiply each result together factor by factor, which takes longer than
    # finding it.
    installed.replace(braids.BraidGroup_class, "_element_from_libbraiding", braid_of_form)
    installed.replace(braids.Braid, "centralizer", _centralizer(braids.Braid.centralizer, braiding))
    _installed = installed


def disable() -> None:
    """Puts back all that enable() has replaced. Without that, it does nothing."""
    global _installed
    installed, _installed = _installed, None
    if installed is None:
        return
    for owner, name, value in reversed(installed.replaced):
        setattr(owner, name, value)
    if not installed.has_library:
        del sys.modules[_LIBRARY]
        delattr(sys.modules["sage.libs"], "braiding")


def is_enabled() -> bool:
    """Whether SageMath's braids compute through garside now."""
    return _installed is not None


def _import_braids() -> Any:  # noqa: ANN401
    """SageMath's modules can only be imported after one of its top-level modules."""
    if "sage.groups.braid" not in sys.modules:
        for top in ("sage.all", "sage.all__sagemath_groups"):
            try:
                importlib.import_module(top)
                break
            except ImportError as error:
                cause = error
        else:
            raise ImportError("garside.sage needs SageMath, or passagemath-groups") from cause
    return importlib.import_module("sage.groups.braid")


def _supply_library() -> ModuleType:
    library = ModuleType(_LIBRARY, "The functions of libbraiding, supplied by garside.")
    vars(library).update(_STAND_INS)
    vars(importlib.import_module("sage.libs"))["braiding"] = sys.modules[_LIBRARY] = library
    return library


def _imports_from(library: ModuleType) -> Iterator[tuple[ModuleType, str, str]]:
    """Each module that holds a function of the library, with its name there and its own name."""
    lazy = importlib.import_module("sage.misc.lazy_import").LazyImport
    names = {id(vars(library)[name]): name for name in FUNCTIONS if name in vars(library)}
    for module in list(sys.modules.values()):
        # A subclass may load itself when it is looked at.
        if type(module) is ModuleType:
            for alias, value in list(vars(module).items()):
                held = value._object if type(value) is lazy else value
                if id(held) in names:
                    yield module, alias, names[id(held)]


def _centralizer(original: Callable[..., Any], braiding: Braiding) -> Callable[..., Any]:
    @wraps(original)
    def centralizer(self: object) -> object:
        return short_centralizer(self, braiding) if is_enabled() else original(self)

    return centralizer
