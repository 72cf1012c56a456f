"""The modes for logics that are not built in: a rule file, and a plugin library."""

import os
import random
import subprocess
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from . import datalog, plain_el, taxonomy
from .measure import Command, Contest, RunFailed, contests
from .programs import elsat, unpack

ROOT = Path(__file__).resolve().parents[2]


def add_rule_inputs(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE",
                        help="ontologies for data/el.rules, in the place of the three programs")
    parser.add_argument("--scale", type=float, default=1, help="of their facts; default 1")


@contests
def rules(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """Three Datalog programs, or data/el.rules on plain EL, against gringo and one thread."""
    if not options.files:
        yield from datalog.classics(options, scratch)
    ontology, program = scratch / "plain.ofn", scratch / "plain.lp"
    ours = scratch / "ours.tsv"
    for path in options.files:
        plain = plain_el.Translation(unpack(path, scratch))
        ontology.write_text(plain.as_ontology(), "utf-8")
        program.write_text(plain.as_program(), "utf-8")

        def compare() -> str:
            ground = subprocess.check_output(["gringo", "--text", program], text=True)
            hierarchy = taxonomy.Hierarchy(ours.read_text("utf-8").splitlines())
            want = plain.subsumptions(ground)
            edges = {(sub, sup) for sub, sups in hierarchy.above.items() for sup in sups}
            wrong = len(edges - want) + sum(not hierarchy.is_under(*pair) for pair in want)
            return f"{wrong} subsumptions differ" if wrong else ""

        task: list[str | Path] = ["--logic", ROOT / "data" / "el.rules", ontology]
        yield Contest(path.name, elsat(options, *task, "-o", ours), Command(["gringo", program]),
                      compare)
        yield datalog.against_one_thread(path.name, options, task, scratch)


def add_towns(parser: ArgumentParser) -> None:
    parser.add_argument("--towns", type=int, default=10000, help="default 10000")


@contests
def plugin(options: Namespace, scratch: Path) -> Iterator[Contest]:
    """The logic of the tutorial as a plugin, against the same logic embedded in a program."""
    folder, prefix = scratch / "tutorial", scratch / "prefix"
    steps: list[list[str | Path]] = [
        ["cmake", "--install", options.elsat.parent, "--prefix", prefix],
        [ROOT / "tools" / "tangle", ROOT / "docs" / "tutorial.md", folder],
        # The program gets the command's allocator.
        ["cmake", "-S", folder, "-B", folder, f"-DCMAKE_PREFIX_PATH={prefix}",
         "-DCMAKE_BUILD_TYPE=Release", "-DCMAKE_EXE_LINKER_FLAGS=-Wl,--no-as-needed -lmimalloc"],
        ["cmake", "--build", folder, "--target", "routes", "embedded"],
    ]
    for step in steps:
        if subprocess.call(step, stdout=subprocess.DEVNULL) != 0:
            raise RunFailed(f"{step[0]} could not build the tutorial")
    # Roads lead to higher numbers only, so there is no clash to stop at, and both must exit with 0.
    roads, pick = scratch / "roads.txt", random.Random(0).randint
    roads.write_text("".join(f"t{town} t{town + pick(1, 400)}\n"
                             for town in range(options.towns) for _ in range(3)))
    loaded = elsat(options, "--logic", folder / "libroutes.so", roads)
    os.environ["MIMALLOC_LARGE_OS_PAGES"] = "1"
    embedded = Command([folder / "embedded", roads, str(options.threads)])
    yield Contest(f"{options.towns} towns", Command(loaded.words), embedded, compare=None)
