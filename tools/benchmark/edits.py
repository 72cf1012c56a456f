"""What one edit costs through the library, against a fresh run."""

import statistics
import subprocess
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from .measure import RunFailed
from .programs import unpack
from .table import Disagreement, Header, Row


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="may be gzipped")
    parser.add_argument("--axioms", type=int, default=500,
                        help="so many are removed and added again; default 500")
    parser.add_argument("--cycles", type=int, default=0,
                        help="further pairs of edits, to watch the memory; default 0")


def output_of(*words: str | Path, timeout: int) -> str:
    done = subprocess.run(["timeout", str(timeout), *words], capture_output=True, text=True,
                          check=False)
    if done.returncode != 0:
        raise RunFailed(f"{words[0]} exited with {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def edits(options: Namespace, scratch: Path) -> Iterator[Row]:
    """One class axiom removed or added, then the taxonomy, against classifying afresh."""
    build = options.elsat.resolve().parent
    output_of("cmake", "--build", build, "--target", "edit_benchmark", timeout=options.timeout)
    yield Header(["Input", "Fresh ms", "First edit ms", "Median ms", "99th percentile ms",
                  "Fresh over median", "Heap MB, classified", "edited", "after the cycles"])
    for path in options.files:
        ontology = unpack(path, scratch)
        figures = defaultdict(list)
        for line in output_of(build / "tools" / "edit_benchmark", ontology, str(options.threads),
                              str(options.axioms), str(options.cycles),
                              timeout=options.timeout).splitlines():
            name, figure = line.split()
            figures[name].append(float(figure))
        times = sorted(figures["remove"] + figures["add"])
        fresh, median = min(figures["fresh"]), statistics.median(times)
        yield [ontology.name, f"{1e3 * fresh:.0f}", f"{1e3 * figures['first'][0]:.0f}",
               f"{1e3 * median:.3f}", f"{1e3 * times[len(times) * 99 // 100]:.1f}",
               f"{fresh / median:.0f}", *(f"{heap / 1e6:.0f}" for heap in figures["heap"])]
        if not all(figures["agrees"]):
            print("the edited taxonomy is not that of a fresh run")
            raise Disagreement
