"""Checks that the installed package still has what a release's sources declare.

The argument is the directory `python/garside` of the release. Each public name must exist, and
each call that the release's signature allows must bind in the same way, with the same defaults.
"""

import ast
import dataclasses
import inspect
import sys
from collections.abc import Iterator
from inspect import Parameter
from pathlib import Path
from typing import get_args

import garside

POSITIONAL = (Parameter.POSITIONAL_ONLY, Parameter.POSITIONAL_OR_KEYWORD)
VARIABLE = (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD)


def declared(function: ast.FunctionDef) -> list[Parameter]:
    """Its parameters, found by defining it without its body and annotations."""
    for node in ast.walk(function.args):
        if isinstance(node, ast.arg):
            node.annotation = None
    return list(
        inspect.signature(eval(f"lambda {ast.unparse(function.args)}: 0")).parameters.values()
    )


def signature_faults(old: list[Parameter], new: list[Parameter]) -> Iterator[str]:
    by_name = {p.name: p for p in new}
    matched = set()
    for place, was in enumerate(old):
        if was.kind in VARIABLE:
            if all(p.kind != was.kind for p in new):
                yield f"{was} is gone"
            continue
        if was.kind in POSITIONAL:
            now = new[place] if place < len(new) and new[place].kind in POSITIONAL else None
        else:
            now = by_name.get(was.name)
        by_keyword = was.kind != Parameter.POSITIONAL_ONLY
        if now is None or (
            by_keyword and (now.name != was.name or now.kind == now.POSITIONAL_ONLY)
        ):
            yield f"the parameter {was.name} is gone or has moved"
            continue
        matched.add(now.name)
        if was.default is not Parameter.empty and was.default != now.default:
            yield f"the default of {was.name} is no longer {was.default!r}"
    for now in new:
        if now.name not in matched and now.kind not in VARIABLE and now.default is Parameter.empty:
            yield f"the parameter {now.name} is new and has no default"


def function_faults(node: ast.FunctionDef, owner: object) -> Iterator[str]:
    old = declared(node)
    # Python fixes the signatures of operators, and a class has that of its constructor.
    if node.name in ("__new__", "__init__") and isinstance(owner, type):
        new = list(inspect.signature(owner).parameters.values())
        yield from signature_faults(old[1:], new)
    elif not node.name.startswith("__"):
        new = list(inspect.signature(getattr(owner, node.name)).parameters.values())
        skipped = 1 if isinstance(owner, type) else 0
        yield from signature_faults(old[skipped:], new[skipped:])


def class_faults(node: ast.ClassDef, now: type) -> Iterator[str]:
    ancestors = {base.__name__ for base in now.__mro__}
    for base in map(ast.unparse, node.bases):
        if base.rpartition(".")[2] not in ancestors | {"TypedDict"}:
            yield f"it no longer derives from {base}"
    fields = [ast.unparse(item.target) for item in node.body if isinstance(item, ast.AnnAssign)]
    yield from (f"{name} is gone" for name in fields if name not in now.__annotations__)
    if dataclasses.is_dataclass(now):
        old = [Parameter(name, Parameter.POSITIONAL_OR_KEYWORD) for name in fields]
        yield from signature_faults(old, list(inspect.signature(now).parameters.values()))
    for item in node.body:
        # Names such as _latex_ and __mul__ are public too.
        if isinstance(item, ast.FunctionDef) and (item.name[0] != "_" or item.name[-1] == "_"):
            found = function_faults(item, now) if hasattr(now, item.name) else iter(["it is gone"])
            yield from (f"{item.name}: {fault}" for fault in found)


def item_faults(node: ast.stmt, now: object) -> Iterator[str]:
    if isinstance(node, ast.FunctionDef):
        yield from function_faults(node, garside)
    elif isinstance(node, ast.ClassDef):
        yield from class_faults(node, now) if isinstance(now, type) else ["it is no class"]
    elif isinstance(node, ast.Assign) and ast.unparse(node.value).startswith("Literal"):
        choices = [n.value for n in ast.walk(node.value) if isinstance(n, ast.Constant)]
        yield from (f"{choice!r} is gone" for choice in choices if choice not in get_args(now))


def main(package: Path) -> None:
    definitions: dict[str, ast.stmt] = {}
    for path in sorted([*package.glob("*.py"), *package.glob("*.pyi")]):
        for node in ast.parse(path.read_text("utf-8")).body:
            if isinstance(node, ast.FunctionDef | ast.ClassDef):
                definitions[node.name] = node
            elif isinstance(node, ast.Assign) and path.suffix == ".py":
                definitions[ast.unparse(node.targets[0])] = node
            elif isinstance(node, ast.AnnAssign):
                definitions[ast.unparse(node.target)] = node
    exported = definitions["__all__"]
    assert isinstance(exported, ast.Assign)
    names = ast.literal_eval(exported.value)

    faults = [f"{name}: it is gone" for name in names if name not in garside.__all__]
    for name in set(names) & set(garside.__all__):
        found = item_faults(definitions[name], getattr(garside, name))
        faults += [f"{name}: {fault}" for fault in found]
    if faults:
        sys.exit("\n".join(sorted(faults)))
    print(f"ok: the {len(names)} released names hold, with their members and parameters")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
