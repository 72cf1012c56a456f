"""The logic dl, against other reasoners for OWL 2 DL, and against el."""

import statistics
import subprocess
from argparse import ArgumentParser, Namespace
from collections.abc import Callable, Iterator
from pathlib import Path

from . import hermit, rust, taxonomy
from .measure import Command, OutOfTime, RunFailed, Usage, alternate, run
from .programs import elsat, konclude, unpack
from .table import Disagreement, Header, Row

PEERS = ["Konclude", "HermiT", "rustdl"]


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("files", nargs="+", type=Path, metavar="FILE", help="may be gzipped")
    parser.add_argument("--peer", action="append", choices=PEERS, help="default all")
    parser.add_argument("--patience", type=int, default=60, help="seconds for a peer; default 60")


def functional(path: Path, options: Namespace, scratch: Path) -> Path:
    """The file in functional syntax, which all the peers read."""
    ontology = unpack(path, scratch)
    if ontology.suffix == ".ofn":
        return ontology
    converted = scratch / f"{ontology.stem}.ofn"
    subprocess.run(elsat(options, ontology, "--convert", "-o", converted).words, check=True)
    return converted


def attempt(command: Command, options: Namespace, scratch: Path) -> float | str:
    """The seconds of one run, or why there are none."""
    try:
        return run(command, options.patience, scratch).seconds
    except OutOfTime:
        return f"over {options.patience}"
    except RunFailed:
        return "failed"


def difference(ours: set[str], theirs: set[str]) -> str:
    return "" if ours == theirs else f" (−{len(ours - theirs)} +{len(theirs - ours)})"


def dl(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Classification in OWL 2 DL, against Konclude, and single runs of HermiT and rustdl. In
    brackets are the lines of elsat's hierarchy that a peer lacks, and those that it adds."""
    peers = options.peer or PEERS
    yield Header(["Input", "elsat s", *(f"{peer} s" for peer in peers)])
    ratios: dict[str, list[float]] = {peer: [] for peer in peers}
    ours, xml, lines = scratch / "ours.tsv", scratch / "theirs.owx", scratch / "theirs.tsv"
    agreed = True
    for path in options.files:
        ontology = functional(path, options, scratch)
        own = elsat(options, "--logic", "dl", ontology, "-o", ours)
        first = konclude(options, ontology, xml)  # refuses imports, for all peers
        times: dict[str, float | str] = {
            peer: attempt(first if peer == "Konclude"
                          else Command([*hermit.command(), ontology]) if peer == "HermiT"
                          else Command(rust.command("rustdl", ontology, options.threads, lines)),
                          options, scratch) for peer in peers}
        rivals = [first] * isinstance(times.get("Konclude"), float)
        seconds, *others = (Usage.median(runs).seconds
                            for runs in alternate([own, *rivals], options, scratch))
        times.update(zip(["Konclude"], others))
        answer = set(ours.read_text("utf-8").splitlines())
        cells = []
        for peer, time in times.items():
            if isinstance(time, str):
                cells.append(time)
                continue
            ratios[peer].append(time / seconds)
            remark = ("" if peer == "HermiT" else difference(
                answer, taxonomy.from_owl_xml(xml) if peer == "Konclude"
                else taxonomy.from_statements(lines)))
            agreed &= peer != "Konclude" or not remark
            cells.append(f"{time:.3g}{remark}")
        yield [ontology.stem, f"{seconds:.3f}", *cells]
    folds: dict[str, Callable[[list[float]], float]] = {
        "geometric mean": statistics.geometric_mean, "least": min}
    for name, fold in folds.items():
        yield [f"ratio where both finish: {name}", "",
               *(f"{fold(ratios[peer]):.1f}" if ratios[peer] else "" for peer in peers)]
    if not agreed:
        raise Disagreement


def price(options: Namespace, scratch: Path) -> Iterator[Row]:
    """What classification with dl under --strict costs, beside that with el."""
    yield Header(["Input", "el s", "dl s", "Ratio", "el MB", "dl MB"])
    for path in options.files:
        ontology = unpack(path, scratch)
        words = ontology, "-o", scratch / "ours.tsv"
        commands = [elsat(options, *words), elsat(options, "--logic", "dl", "--strict", *words)]
        cheap, whole = map(Usage.median, alternate(commands, options, scratch))
        yield [ontology.name, f"{cheap.seconds:.3f}", f"{whole.seconds:.3f}",
               f"{whole.seconds / cheap.seconds:.2f}", f"{cheap.megabytes:.0f}",
               f"{whole.megabytes:.0f}"]
