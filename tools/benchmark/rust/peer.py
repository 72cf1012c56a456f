"""Classifies a file with a reasoner that is written in Rust: peer.py REASONER FILE [ANSWER].

REASONER is whelk, rustdl, or rustdl-el, which is rustdl without its tableau. Taking the hierarchy
through Python can cost more than finding it, and is no fault of the reasoner. So the time and the
memory up to that point go to standard error, where measure.run looks for them.
"""

import os
import resource
import sys
import time
from collections import defaultdict
from collections.abc import Iterator
from importlib import import_module
from typing import Any

OWL = "http://www.w3.org/2002/07/owl#"
THING, NOTHING = OWL + "Thing", OWL + "Nothing"


def rustdl_statements(result: Any) -> Iterator[list[str]]:
    if result.inconsistent:
        yield ["EquivalentClasses", THING, NOTHING]
        return
    empty = set(result.unsatisfiable)
    yield ["EquivalentClasses", NOTHING, *empty]
    for name in set(result.classes) - empty:
        yield ["EquivalentClasses", name, *result.equivalent_classes(name)]
        for parent in result.direct_subsumers(name):
            yield ["SubClassOf", name, parent]


def whelk_statements(reasoner: Any) -> Iterator[list[str]]:
    """It gives all subsumptions, and no direct ones."""
    above: dict[str, set[str]] = defaultdict(set)
    for axiom in reasoner.inferred_axioms():
        if type(axiom).__name__ == "SubClassOf":
            above[str(axiom.sub.first)].add(str(axiom.sup.first))
    empty = {name for name, supers in above.items() if NOTHING in supers}
    yield ["EquivalentClasses", NOTHING, *empty]
    for name in set(above) - empty - {NOTHING}:
        same = {name} | {other for other in above[name] if name in above[other]}
        yield ["EquivalentClasses", *same]
        left = above[name] - same
        while left:
            parent = max(left, key=lambda other: len(above[other] | {other}))
            yield ["SubClassOf", name, parent]
            left -= above[parent] | {parent}


def main(reasoner: str, path: str, answer: str = "") -> None:
    # These reasoners can need more than there is. That should end them, and no other process.
    most = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") * 7 // 10
    resource.setrlimit(resource.RLIMIT_DATA, (most, most))
    start = time.perf_counter()
    if reasoner == "whelk":
        ontology = import_module("pyhornedowl").open_ontology_from_file(path)
        statements = whelk_statements(import_module("pywhelk").create_reasoner(ontology))
    else:
        # By default it gives up on hard pairs of classes, and calls them unrelated.
        statements = rustdl_statements(import_module("rustdl").classify(
            path, per_pair_timeout_ms=0, global_timeout_ms=0,
            saturation_only={"rustdl": False, "rustdl-el": True}[reasoner]))
    print("own figures:", time.perf_counter() - start,
          resource.getrusage(resource.RUSAGE_SELF).ru_maxrss, file=sys.stderr, flush=True)
    if answer:
        with open(answer, "w", encoding="utf-8") as out:
            out.writelines("\t".join(statement) + "\n" for statement in statements)


if __name__ == "__main__":
    main(*sys.argv[1:])
