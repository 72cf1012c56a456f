"""What one edit of a rule file's tables costs, through the Python module, against a fresh run."""

import json
import random
import statistics
import subprocess
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from .datalog import PROGRAMS
from .python import install_module
from .table import Header, Row

EDITS = 10
PROGRAM = """
import json, resource, sys, time, elsat
rules, tables, threads, facts = json.load(sys.stdin)

def timed(work):
    start = time.perf_counter()
    work()
    reasoner.is_consistent()
    return time.perf_counter() - start

def peak():
    return resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024

reasoner = elsat.load(*tables, logic=rules, threads=threads)
fresh, before = timed(lambda: None), peak()
times = [timed(lambda: edit(fact)) for fact in facts for edit in (reasoner.remove, reasoner.add)]
print(json.dumps([fresh, before, times, peak()]))
"""


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--scale", type=float, default=1, help="of the tables; default 1")


def rule_edits(options: Namespace, scratch: Path) -> Iterator[Row]:
    """One row of a table removed or added, then all that follows, against a fresh run."""
    interpreter = install_module()
    yield Header(["Program", "Fresh s", "First edit s", "Median s", "Worst later s", "Fresh MB",
                  "Edited MB"])
    for one in PROGRAMS:
        tables = one.tables(random.Random(1), options.scale)
        (rules := scratch / "ours.rules").write_text(one.as_rule_file(tables))
        for name, rows in tables.items():
            (scratch / f"{name}.csv").write_text("".join(",".join(row) + "\n" for row in rows))
        facts = [f"{name}({', '.join(row)})" for name, rows in tables.items() for row in rows]
        task = [str(rules), [str(scratch / f"{name}.csv") for name in tables], options.threads,
                random.Random(1).sample(facts, EDITS)]
        done = subprocess.run([interpreter, "-W", "ignore", "-c", PROGRAM], input=json.dumps(task),
                              stdout=subprocess.PIPE, text=True, check=True)
        fresh, before, times, after = json.loads(done.stdout)
        yield [one.name, *(f"{seconds:.3f}" for seconds in (
            fresh, times[0], statistics.median(times), max(times[1:]))),
            f"{before:.0f}", f"{after:.0f}"]
