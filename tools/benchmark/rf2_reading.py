"""What it costs to read a release in RF2 rather than the same ontology in functional syntax."""

import shutil
import statistics
import subprocess
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator
from pathlib import Path

from .measure import Usage, alternate
from .programs import elsat
from .table import Disagreement, Header, Row

CLINICAL = Path(__file__).resolve().parents[1] / "clinical"


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("concepts", type=int, nargs="?", default=370_000, help="default 370000")


def rf2(options: Namespace, scratch: Path) -> Iterator[Row]:
    """Classification from RF2, against functional syntax with the same labels."""
    plain, folder = scratch / "clinical.ofn", scratch / "release"
    with plain.open("wb") as file:
        subprocess.run([CLINICAL, str(options.concepts), "--rf2", folder], stdout=file, check=True)
    inputs = {"functional syntax": plain, "RF2, a folder": folder,
              "RF2, a zip": Path(shutil.make_archive(str(folder), "zip", folder))}
    results = [scratch / f"{at}.tsv" for at in range(len(inputs))]
    runs = alternate([elsat(options, "--stats", path, "-o", result)
                      for path, result in zip(inputs.values(), results)], options, scratch)
    yield Header(["Input", "Input MB", "s", "CPU s", "Peak MB", "Time ratio", "CPU ratio"])
    cpu = [statistics.median(sum(cpu for _, cpu in run.phases().values()) for run in each)
           for each in runs]
    for (name, path), each, cpu_seconds in zip(inputs.items(), runs, cpu):
        size = sum(file.stat().st_size for file in [path, *path.rglob("*")] if file.is_file())
        usage = Usage.median(each)
        yield [name, f"{size / 1e6:.0f}", f"{usage.seconds:.2f}", f"{cpu_seconds:.2f}",
               f"{usage.megabytes:.0f}", f"{usage.seconds / Usage.median(runs[0]).seconds:.2f}",
               f"{cpu_seconds / cpu[0]:.2f}"]
    if len({result.read_bytes() for result in results}) > 1:
        print("the taxonomies differ")
        raise Disagreement
