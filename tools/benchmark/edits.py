"""What one edit costs through the library, against a fresh run and ELK's incremental mode."""

import re
import statistics
import subprocess
from argparse import ArgumentParser, Namespace
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path

from .measure import RunFailed
from .programs import java_peer, unpack
from .table import Disagreement, Header, Row

ELK = Path(__file__).resolve().parent / "elk" / "Edits.java"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="may be gzipped")
    parser.add_argument("--axioms", type=int, default=500,
                        help="so many are removed and added again; default 500")
    parser.add_argument("--cycles", type=int, default=0,
                        help="further pairs of edits, to watch the memory; default 0")
    parser.add_argument("--no-peer", action="store_true", help="leave ELK out")


def output_of(*words: str | Path, timeout: int) -> str:
    done = subprocess.run(["timeout", str(timeout), *words], capture_output=True, text=True,
                          check=False)
    if done.returncode != 0:
        raise RunFailed(f"{words[0]} exited with {done.returncode}\n{done.stdout}{done.stderr}")
    return done.stdout


def figures_in(output: str) -> dict[str, list[float]]:
    figures = defaultdict(list)
    for line in output.splitlines():
        name, _, figure = line.partition(" ")
        if name != "axiom":
            figures[name].append(float(figure))
    return figures


def percentiles(figures: dict[str, list[float]]) -> tuple[float, float]:
    """The median and the 99th percentile of the edits, in milliseconds."""
    times = sorted(figures["remove"] + figures["add"])
    return 1e3 * statistics.median(times), 1e3 * times[len(times) * 99 // 100]


def edits(options: Namespace, scratch: Path) -> Iterator[Row]:
    """One class axiom removed or added, then the taxonomy, against a fresh run and against ELK."""
    build, threads = options.elsat.resolve().parent, str(options.threads)
    output_of("cmake", "--build", build, "--target", "edit_benchmark", timeout=options.timeout)
    elk = [] if options.no_peer else java_peer(ELK, "-Xmx12g", "-XX:+UseParallelGC")
    yield Header(["Input", "Fresh ms", "First edit ms", "Median ms", "99th percentile ms",
                  "Fresh over median", "Heap MB, classified", "edited", "after the cycles",
                  *(["ELK median ms", "99th percentile ms", "Ratio of medians"] if elk else [])])
    for path in options.files:
        ontology = unpack(path, scratch)
        output = output_of(build / "tools" / "edit_benchmark", ontology, threads,
                           str(options.axioms), str(options.cycles), timeout=options.timeout)
        ours = figures_in(output)
        fresh, (median, slow) = 1e3 * min(ours["fresh"]), percentiles(ours)
        row: Row = [ontology.name, f"{fresh:.0f}", f"{1e3 * ours['first'][0]:.0f}", f"{median:.3f}",
                    f"{slow:.1f}", f"{fresh / median:.0f}",
                    *(f"{heap / 1e6:.0f}" for heap in ours["heap"])]
        fault = "" if all(ours["agrees"]) else "the edited taxonomy is not that of a fresh run"
        if elk:
            axioms = scratch / "axioms.txt"
            axioms.write_text("".join(re.findall(r"(?m)^axiom (.*\n)", output)), "utf-8")
            theirs = figures_in(output_of(*elk, ontology, threads, axioms, timeout=options.timeout))
            elk_median, elk_slow = percentiles(theirs)
            row += [f"{elk_median:.3f}", f"{elk_slow:.1f}", f"{elk_median / median:.1f}"]
            if ours["parents"] != theirs["parents"]:
                fault += f"{ours['parents'][0]:.0f} edges, but ELK has {theirs['parents'][0]:.0f}"
        yield row
        if fault:
            print(fault)
            raise Disagreement
