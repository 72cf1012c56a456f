"""Benchmarks of the reasoners on infinite trees."""

import json
import re
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from .measure import Command, OutOfTime, RunFailed, Usage, median, run
from .programs import elsat, unpack
from .table import Header, Row


def ask(options: Namespace, satisfiable: bool, *words: str | Path) -> Command:
    """A wrong answer is a failed run."""
    return Command(elsat(options, *words).words, good_exits=(0 if satisfiable else 1,))


def within(command: Command, seconds: int, scratch: Path) -> Usage | None:
    try:
        return run(command, seconds, scratch)
    except OutOfTime:
        return None


def add_suite(parser: ArgumentParser) -> None:
    parser.add_argument("suite", type=Path, help="lwb.jsonl; its files are in the folder above")
    parser.add_argument("--only", default="", help="the formulas whose name holds this text")


def lwb(options: Namespace, scratch: Path) -> Iterator[Row]:
    """How many LWB formulas shif and Konclude solve. A family ends at its first failure."""
    families = defaultdict(list)
    for case in map(json.loads, options.suite.read_text("utf-8").splitlines()):
        if options.only in case["name"]:
            families[case["ladder"]].append(case)
    yield Header(["Family", "Formulas", "elsat", "Konclude", "elsat MB, at most"])
    totals = [0, 0, 0]
    for family, cases in families.items():
        ours: list[Usage] = []
        theirs = 0
        for rung, case in enumerate(cases):
            packed = next(word for word in case["args"] if word.endswith(".gz"))
            formula = unpack(options.suite.resolve().parent.parent / packed, scratch)
            satisfiable = case.get("exit", 0) == 0
            command = ask(options, satisfiable, "--logic", "shif", formula,
                          "--satisfiable", ":Query")
            if len(ours) == rung and (usage := within(command, case["seconds"], scratch)):
                ours.append(usage)
            result = scratch / "theirs.txt"
            command = Command(["Konclude", "satisfiability", "-w", "2", "-i", formula, "-o", result,
                               "-x", "http://example.org/lwb#Query"])
            if theirs == rung and within(command, case["seconds"], scratch):
                if result.read_text("utf-8").strip() != str(satisfiable).lower():
                    raise RunFailed(f"Konclude is wrong on {case['name']}")
                theirs += 1
        counts = [len(cases), len(ours), theirs]
        totals = [total + count for total, count in zip(totals, counts)]
        yield [family, *counts, f"{max((usage.megabytes for usage in ours), default=0):.0f}"]
    yield ["all", *totals, ""]


def module_ontology(count: int, satisfiable: bool) -> str:
    """The scalability family of Calvanese, Carbotta and Ortiz."""
    lines = ["Prefix(:=<http://example.org/modules#>)", "Ontology("]
    for i in range(1, count + 1):
        lines += [f"SubClassOf(:C{i} ObjectUnionOf(ObjectIntersectionOf(:D{i} :E{i}) "
                  f"ObjectSomeValuesFrom(:S :C{i + 1})))",
                  f"SubClassOf(:D{i} ObjectSomeValuesFrom(:R :C{i + 1}))",
                  f"SubClassOf(:E{i} ObjectAllValuesFrom(:R ObjectComplementOf(:C{i + 1})))"]
    return "\n".join([*lines, "" if satisfiable else f"SubClassOf(:C{count + 1} owl:Nothing)", ")"])


def modules(options: Namespace, scratch: Path) -> Iterator[Row]:
    """How shif scales from 1,000 to 10,000 modules of three axioms."""
    yield Header(["Form", "1,000 modules, s", "10,000 modules, s", "Ratio", "MB"])
    path = scratch / "modules.ofn"
    for satisfiable in (True, False):
        command = ask(options, satisfiable, "--logic", "shif", path, "--satisfiable", ":C1")
        usages = []
        for count in (1000, 10000):
            path.write_text(module_ontology(count, satisfiable), "utf-8")
            usages.append(median(command, options, scratch))
        small, large = usages
        yield ["satisfiable" if satisfiable else "unsatisfiable", f"{small.seconds:.3f}",
               f"{large.seconds:.3f}", f"{large.seconds / small.seconds:.1f}",
               f"{large.megabytes:.0f}"]


def level_program(last: int, founded: bool) -> str:
    """Each level needs two successors of the next and an edge to a constant, and nothing is on two
    levels. Unless it is founded, the last level rests on the first."""
    rules = []
    for i in range(last):
        rules += [f"level{i}(X) :- f(X,Y), f(X,Z), level{i + 1}(Y), level{i + 1}(Z), left(Y), "
                  "not left(Z), Y != Z, g(X,c), ok(c).", f"below{i}(X) :- level{i + 1}(X)."]
        rules += [f"below{i}(X) :- below{i + 1}(X)."] * (i + 1 < last)
        rules += [f":- level{i}(X), below{i}(X)."]
    rules += [f"level{last}(X) | not level{last}(X)." if founded
              else f"level{last}(X) :- f(X,Y), level0(Y).", "ok(c) :- g(c,Y), left(Y)."]
    return "\n".join(rules + [f"{atom} | not {atom}." for atom in ("left(X)", "f(X,Y)", "g(X,Y)")])


def closed_program(program: str, unnamed: int) -> str:
    def choice(free: re.Match[str]) -> str:
        return f"{{{free[1]}}} :- u(X)" + (", u(Y)." if "Y" in free[1] else ".")

    return (re.sub(r"(\S+) \| not .*", choice, program)
            + f"\nu(c). u(1..{unnamed}). goal :- level0(X). :- not goal.\n")


def add_levels(parser: ArgumentParser) -> None:
    parser.add_argument("levels", nargs="*", type=int, default=[6, 8, 10, 20, 200])
    parser.add_argument("--patience", type=int, default=60, help="seconds for clingo; default 60")


def forest(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Forest logic programs with many levels, against clingo on a universe of the right size."""
    yield Header(["Form", "Levels", "elsat s", "elsat MB", "clingo s"])
    ours, theirs = scratch / "levels.folp", scratch / "levels.lp"
    for founded in (True, False):
        gave_up = False
        for levels in sorted(options.levels):
            program = level_program(levels, founded)
            ours.write_text(program, "utf-8")
            theirs.write_text(closed_program(program, 2 * levels + 1), "utf-8")
            usage = median(ask(options, founded, ours, "--satisfiable", "level0"), options, scratch)
            clingo = Command(["clingo", "-q", theirs], good_exits=(10, 30) if founded else (20,))
            peer = None if gave_up else within(clingo, options.patience, scratch)
            cell = f"{peer.seconds:.3f}" if peer else "" if gave_up else f"over {options.patience}"
            gave_up = peer is None
            yield ["founded" if founded else "unfounded", levels, f"{usage.seconds:.3f}",
                   f"{usage.megabytes:.0f}", cell]
