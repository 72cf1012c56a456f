"""Times a command, or two against each other."""

import os
import re
import statistics
import subprocess
import time
from argparse import Namespace
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import wraps
from pathlib import Path

from .table import Disagreement, Header, Row


class RunFailed(Exception):
    pass


class OutOfTime(RunFailed):
    pass


@dataclass
class Command:
    words: Sequence[str | Path]
    good_exits: Sequence[int] = (0,)
    output: Path | None = None  # for its standard output


@dataclass
class Contest:
    name: str
    ours: Command
    theirs: Command
    # Looks at what the last runs wrote, and says how it differs, or nothing. None if the peer
    # gives no answer to compare.
    compare: Callable[[], str] | None


@dataclass
class Usage:
    seconds: float
    megabytes: float
    messages: str = ""

    def phases(self) -> dict[str, tuple[float, float]]:
        """The wall time and the CPU time of each, from the table of --stats."""
        return {name: (float(wall), float(cpu)) for name, wall, cpu
                in re.findall(r"^(\w+) +([\d.]+) +([\d.]+)$", self.messages, re.MULTILINE)}

    @staticmethod
    def median(runs: Sequence["Usage"]) -> "Usage":
        return Usage(statistics.median(run.seconds for run in runs),
                     statistics.median(run.megabytes for run in runs))


def run(command: Command, timeout: int, scratch: Path) -> Usage:
    # A child's peak memory starts at its parent's, so GNU time stands in between.
    report = scratch / "usage"
    with open(command.output or os.devnull, "wb") as output:
        start = time.perf_counter()
        done = subprocess.run(
            ["time", "--quiet", "--format=%M", f"--output={report}",
             "timeout", "--foreground", "--kill-after=5", str(timeout), *command.words],
            stdin=subprocess.DEVNULL, stdout=output, stderr=subprocess.PIPE, check=False)
        seconds = time.perf_counter() - start
    if done.returncode not in command.good_exits:
        if seconds >= timeout:
            raise OutOfTime(f"{command.words[0]} ran out of time")
        raise RunFailed(f"{command.words[0]} exited with {done.returncode}\n"
                        + done.stderr.decode(errors="replace"))
    messages, kibibytes = done.stderr.decode(errors="replace"), report.read_text()
    # A peer that is not to be charged for all that its process does reports for itself.
    if own := re.search(r"^own figures: (\S+)(?: (\d+))?$", messages, re.MULTILINE):
        seconds, kibibytes = float(own[1]), own[2] or kibibytes
    return Usage(seconds, int(kibibytes) * 1024 / 1e6, messages)


def median(command: Command, options: Namespace, scratch: Path) -> Usage:
    return Usage.median([run(command, options.timeout, scratch) for _ in range(options.runs)])


def alternate(commands: Sequence[Command], options: Namespace, scratch: Path) -> list[list[Usage]]:
    """The runs of each command. They take turns, so that noise meets all alike."""
    rounds = [[run(command, options.timeout, scratch) for command in commands]
              for _ in range(options.runs)]
    return [list(runs) for runs in zip(*rounds)]


def contests(source: Callable[[Namespace, Path], Iterator[Contest]]
             ) -> Callable[[Namespace, Path], Iterator[Row]]:
    """Makes a mode of a function that yields contests."""
    @wraps(source)
    def hold(options: Namespace, scratch: Path) -> Iterator[Row]:
        yield Header(["Input", "Peer", "elsat s", "Peer s", "Time ratio", "elsat MB", "Peer MB",
                      "Memory ratio", "Answers"])
        agreed = True
        for contest in source(options, scratch):
            ours, theirs = map(Usage.median,
                               alternate([contest.ours, contest.theirs], options, scratch))
            difference = contest.compare() if contest.compare else ""
            agreed &= not difference
            yield [contest.name, Path(contest.theirs.words[0]).name, f"{ours.seconds:.3f}",
                   f"{theirs.seconds:.3f}", f"{theirs.seconds / ours.seconds:.2f}",
                   f"{ours.megabytes:.0f}", f"{theirs.megabytes:.0f}",
                   f"{theirs.megabytes / ours.megabytes:.2f}",
                   difference or ("agree" if contest.compare else "both accept")]
        if not agreed:
            raise Disagreement

    return hold
