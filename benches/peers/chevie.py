#!/usr/bin/env python3
"""Answers benchmark requests with CHEVIE, in the format of `garside batch`.

It runs the program that the variable GAP3 names, or else `gap3`, which must have the package.
It knows normal forms, summit sets and centralizers in irreducible Artin groups, twisted or not.
All requests are read first, and answered by one process.
"""

from __future__ import annotations

import json
import os
import re
import subprocess
import sys
from typing import Any

UNSUPPORTED = '{"error":{"kind":"unsupported"}}'
SETS = {"sliding-circuits": "SC", "super-summit": "SS"}

# Each answer is printed between two marks, and GAP breaks its lines where it likes.
# A twist is a function of a simple element and perhaps a power. It conjugates by the
# permutation of the roots that extends that of the simple roots.
# `names` lists our number for each of CHEVIE's generators, and the other way round.
PRELUDE = r"""
SizeScreen([255, 24]);;
if not IsBound(CoxeterGroup) then RequirePackage("chevie"); fi;
Renamed := function(word, names)
  return List(word, i -> SignInt(i) * names[AbsInt(i)]);
end;;
Twist := function(W, images) local p, roots, root, i, next;
  p := ShallowCopy(images);
  roots := List([1 .. W.rank], i -> i);
  for root in roots do
    for i in [1 .. W.rank] do
      next := root ^ W.generators[i];
      if not IsBound(p[next]) then
        p[next] := p[root] ^ W.generators[images[i]];
        Add(roots, next);
      fi;
    od;
  od;
  p := PermList(p);
  return function(arg)
    if Length(arg) = 1 then return arg[1] ^ p; fi;
    return arg[1] ^ (p ^ arg[2]);
  end;
end;;
WriteForm := function(W, names, x, words)
  Print("@{\"inf\":", x.pd, ",\"sup\":", x.pd + Length(x.elm));
  if words then
    Print(",\"factors\":", List(x.elm, s -> Renamed(CoxeterWord(W, s), names)));
  fi;
  Print("}@\n");
end;;
WriteList := function(count, key, names, elements, words)
  Print("@{\"", count, "\":", Length(elements));
  if words then
    Print(",\"", key, "\":", List(elements, x -> Renamed(AsWord(x), names)));
  fi;
  Print("}@\n");
end;;
"""


class Script:
    """GAP statements, in which each group and twist is made once."""

    def __init__(self) -> None:
        self.statements = [PRELUDE]
        self.variables: dict[str, str] = {}

    def variable(self, value: str) -> str:
        if value not in self.variables:
            self.variables[value] = f"shared{len(self.variables)}"
            self.statements.append(f"{self.variables[value]} := {value};;")
        return self.variables[value]

    def add(self, request: dict[str, Any]) -> bool:
        """Adds what answers the request, if CHEVIE can."""
        group = re.fullmatch(r"artin:([ABDEFH])(\d+)", request["group"])
        op = request["op"]
        kind = SETS.get(request.get("set", "sliding-circuits"))
        known = op in ("normal-form", "summit-set", "centralizer")
        if not (group and known and kind and "word" in request and "side" not in request):
            return False
        letter = group[1]
        rank = int(group[2])
        names = list(range(1, rank + 1))
        if letter in "BDH":
            # CHEVIE numbers these diagrams from the other end.
            names.reverse()

        def renamed(word: list[int]) -> list[int]:
            return [names[i - 1] if i > 0 else -names[-i - 1] for i in word]

        coxeter = self.variable(f'CoxeterGroup("{letter}", {rank})')
        braid = self.variable(f"Braid({coxeter})")
        letters = ",\n".join(map(str, renamed(request["word"])))
        x = f"{braid}({letters})"
        if "twist" in request:
            images = renamed([request["twist"][i - 1] for i in names])
            x += ", " + self.variable(f"Twist({coxeter}, {images})")
        words = "false" if request.get("brief") else "true"
        if op == "normal-form":
            call = f"WriteForm({coxeter}, {names}, {x}"
        elif op == "summit-set":
            call = f'WriteList("size", "elements", {names}, ConjugacySet({x}, "{kind}")'
        else:
            call = f'WriteList("count", "generators", {names}, CentralizerGenerators({x})'
        self.statements.append(f"{call}, {words});")
        return True

    def run(self) -> list[str]:
        text = "\n".join([*self.statements, "quit;\n"])
        gap = [os.environ.get("GAP3", "gap3"), "-b", "-q"]
        printed = subprocess.run(gap, input=text, stdout=subprocess.PIPE, text=True, check=True)
        return [
            "".join(answer.split())
            for answer in printed.stdout.replace("\\\n", "").split("@")[1::2]
        ]


def expanded(answer: str) -> str:
    """GAP may print a run of consecutive integers as a range."""
    return re.sub(
        r"(-?\d+)\.\.(-?\d+)",
        lambda run: ",".join(map(str, range(int(run[1]), int(run[2]) + 1))),
        answer,
    )


def main() -> None:
    script = Script()
    known = [script.add(json.loads(line)) for line in sys.stdin]
    answers = script.run() if any(known) else []
    if len(answers) != sum(known):
        sys.exit(f"CHEVIE gave {len(answers)} of {sum(known)} answers")
    remaining = iter(answers)
    for is_known in known:
        print(expanded(next(remaining)) if is_known else UNSUPPORTED)


if __name__ == "__main__":
    main()
