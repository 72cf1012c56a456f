"""The Python module against the command."""

import statistics
import subprocess
from argparse import Namespace
from collections.abc import Iterator
from pathlib import Path

from .measure import Command, Usage, alternate
from .programs import TOOLS, elsat, unpack
from .table import Header, Row

PROGRAM = """
import sys, time, elsat
start = time.perf_counter()
reasoner = elsat.load(sys.argv[1], threads=int(sys.argv[2]))
reasoner.classify()
print(time.perf_counter() - start, file=sys.stderr)
"""


def install_module() -> Path:
    """Returns the interpreter that has it."""
    subprocess.run([TOOLS / "wheel"], check=True)
    return TOOLS.parent / "build" / "python" / "bin" / "python"


def python(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Loading and classifying in Python, against the command, which also writes the hierarchy."""
    interpreter = install_module()
    yield Header(["Input", "Command s", "load and classify s", "Ratio", "Whole Python process s",
                  "Ratio"])
    for path in options.files:
        ontology = unpack(path, scratch)
        ours, theirs = alternate(
            [Command([interpreter, "-W", "ignore", "-c", PROGRAM, ontology, str(options.threads)]),
             elsat(options, ontology, "-o", scratch / "ours.tsv")], options, scratch)
        calls = statistics.median(float(run.messages) for run in ours)
        whole, command = Usage.median(ours).seconds, Usage.median(theirs).seconds
        yield [ontology.name, f"{command:.3f}", f"{calls:.3f}", f"{calls / command:.2f}",
               f"{whole:.3f}", f"{whole / command:.2f}"]
