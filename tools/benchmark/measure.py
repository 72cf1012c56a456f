"""Times two commands against each other."""

import statistics
import subprocess
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

HEADER = ("| Input | Peer | elsat s | Peer s | Time ratio | elsat MB | Peer MB | Memory ratio "
          "| Answers |\n| --- | --- | ---: | ---: | ---: | ---: | ---: | ---: | --- |")


class RunFailed(Exception):
    pass


class OutOfTime(RunFailed):
    pass


@dataclass
class Command:
    words: Sequence[str | Path]
    good_exits: Sequence[int] = (0,)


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

    @staticmethod
    def median(runs: Sequence["Usage"]) -> "Usage":
        return Usage(statistics.median(run.seconds for run in runs),
                     statistics.median(run.megabytes for run in runs))


@dataclass
class Outcome:
    contest: Contest
    ours: Usage
    theirs: Usage
    disagreement: str

    def row(self) -> str:
        ours, theirs = self.ours, self.theirs
        answers = self.disagreement or ("agree" if self.contest.compare else "both accept")
        cells = [self.contest.name, Path(self.contest.theirs.words[0]).name, f"{ours.seconds:.3f}",
                 f"{theirs.seconds:.3f}", f"{theirs.seconds / ours.seconds:.2f}",
                 f"{ours.megabytes:.0f}", f"{theirs.megabytes:.0f}",
                 f"{theirs.megabytes / ours.megabytes:.2f}", answers]
        return f"| {' | '.join(cells)} |"


def run(command: Command, timeout: int, scratch: Path) -> Usage:
    # A child's peak memory starts at its parent's, so GNU time stands in between.
    report = scratch / "usage"
    start = time.perf_counter()
    done = subprocess.run(
        ["time", "--quiet", "--format=%M", f"--output={report}",
         "timeout", "--foreground", "--kill-after=5", str(timeout), *command.words],
        stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=False)
    seconds = time.perf_counter() - start
    if done.returncode not in command.good_exits:
        if seconds >= timeout:
            raise OutOfTime(f"{command.words[0]} ran out of time")
        raise RunFailed(f"{command.words[0]} exited with {done.returncode}\n"
                        + done.stderr.decode(errors="replace"))
    return Usage(seconds, int(report.read_text()) * 1024 / 1e6,
                 done.stderr.decode(errors="replace"))


def hold(contest: Contest, runs: int, timeout: int, scratch: Path) -> Outcome:
    ours, theirs = [], []
    for _ in range(runs):
        ours.append(run(contest.ours, timeout, scratch))
        theirs.append(run(contest.theirs, timeout, scratch))
    disagreement = contest.compare() if contest.compare else ""
    return Outcome(contest, Usage.median(ours), Usage.median(theirs), disagreement)
