"""Three classic Datalog programs on seeded random tables, for a rule file and for gringo."""

import random
from argparse import Namespace
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial
from pathlib import Path

from .measure import Command, Contest
from .programs import elsat

Tables = dict[str, list[tuple[str, ...]]]


def graph(pick: random.Random, scale: float) -> Tables:
    nodes = [f"n{at}" for at in range(int(2400 * scale ** 0.5))]
    return {"edge": [(node, pick.choice(nodes)) for node in nodes for _ in range(3)]}


def pedigree(pick: random.Random, scale: float) -> Tables:
    return {"parent": [(f"p{level}_{at}", f"p{level - 1}_{pick.randrange(800)}")
                       for level in range(1, 5 + int(9 * scale)) for at in range(800)
                       for _ in range(2)]}


def statements(pick: random.Random, scale: float) -> Tables:
    """Packages of 1,000 variables, with 100 allocations each and some use of fields."""
    tables: Tables = {"new": [], "assign": [], "load": [], "store": []}
    for package in range(int(64 * scale)):
        def variable() -> str:
            return f"v{package}_{pick.randrange(1000)}"

        tables["new"] += [(variable(), f"o{package}_{at}") for at in range(100)]
        tables["assign"] += [(variable(), variable()) for _ in range(3000)]
        tables["load"] += [(variable(), variable(), f"f{at % 4}") for at in range(8)]
        tables["store"] += [(variable(), f"f{at % 4}", variable()) for at in range(8)]
    return tables


@dataclass
class Program:
    name: str
    tables: Callable[[random.Random, float], Tables]
    derived: list[str]  # the first is written
    rules: list[tuple[str, str]]

    def as_rule_file(self, tables: Tables) -> str:
        axioms = [f"{name}({', '.join('XYZ'[:len(rows[0])])})" for name, rows in tables.items()]
        return "\n".join(["elsat-rules 1 input facts signature",
                          *(f"{one}." for one in self.derived), "axioms",
                          *(f"{one}." for one in axioms), "rules",
                          *(f"r{at}: {body} -> {head}." for at, (body, head) in
                            enumerate(self.rules))])

    def as_logic_program(self, tables: Tables) -> str:
        return "\n".join([*(f"{head} :- {body}." for body, head in self.rules),
                          *(f"{name}({','.join(row)})." for name, rows in tables.items()
                            for row in rows)])


PROGRAMS = [
    Program("transitive closure", graph, ["path(X, Y)"],
            [("edge(X, Y)", "path(X, Y)"), ("path(X, Y), edge(Y, Z)", "path(X, Z)")]),
    Program("same generation", pedigree, ["sg(X, Y)"],
            [("parent(X, P), parent(Y, P), X != Y", "sg(X, Y)"),
             ("parent(X, P), sg(P, Q), parent(Y, Q)", "sg(X, Y)")]),
    Program("points-to", statements, ["points(V, O)", "heap(O, F, P)"],
            [("new(V, O)", "points(V, O)"), ("assign(V, W), points(W, O)", "points(V, O)"),
             ("store(V, F, W), points(V, O), points(W, P)", "heap(O, F, P)"),
             ("load(V, W, F), points(W, O), heap(O, F, P)", "points(V, P)")]),
]


def difference(predicate: str, ours: Path, theirs: Path) -> str:
    with open(theirs, encoding="utf-8") as lines:
        want = sorted(line[len(predicate) + 1:-3].replace(",", "\t") for line in lines
                      if line.startswith(predicate + "("))
    got = ours.read_text("utf-8").splitlines()
    return "" if got == want else f"{len(got)} rows against {len(want)}, or other ones"


def against_one_thread(name: str, options: Namespace, task: list[str | Path],
                       scratch: Path) -> Contest:
    ours, alone = scratch / "ours.tsv", scratch / "alone.tsv"
    return Contest(f"{name}, against one thread", elsat(options, *task, "-o", ours),
                   elsat(Namespace(elsat=options.elsat, threads=1), *task, "-o", alone),
                   lambda: "" if ours.read_bytes() == alone.read_bytes() else "differ")


def classics(options: Namespace, scratch: Path) -> Iterator[Contest]:
    rules, program = scratch / "ours.rules", scratch / "theirs.lp"
    ours, theirs = scratch / "ours.tsv", scratch / "theirs.txt"
    for one in PROGRAMS:
        tables = one.tables(random.Random(1), options.scale)
        rules.write_text(one.as_rule_file(tables))
        program.write_text(one.as_logic_program(tables))
        predicate = one.derived[0].partition("(")[0]
        task: list[str | Path] = ["--logic", rules, "--derive", predicate]
        for name, rows in tables.items():
            task.append(scratch / f"{name}.csv")
            (scratch / f"{name}.csv").write_text("".join(",".join(row) + "\n" for row in rows))
        yield Contest(one.name, elsat(options, *task, "-o", ours),
                      Command(["gringo", "--text", program], output=theirs),
                      partial(difference, predicate, ours, theirs))
        count = ours.read_bytes().count(b"\n")
        yield against_one_thread(f"its {count:,} facts", options, task, scratch)
