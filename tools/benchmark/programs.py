"""The commands that several modes run."""

import gzip
import re
import shutil
import subprocess
from argparse import Namespace
from pathlib import Path

from .measure import Command, RunFailed

TOOLS = Path(__file__).resolve().parents[1]


def unpack(path: Path, scratch: Path) -> Path:
    if path.suffix != ".gz":
        return path.resolve(strict=True)
    with gzip.open(path) as packed, open(scratch / path.stem, "wb") as unpacked:
        shutil.copyfileobj(packed, unpacked)
    return scratch / path.stem


def elsat(options: Namespace, *words: str | Path) -> Command:
    """Exit status 1 is an answer too: no."""
    return Command([options.elsat.resolve(), "-q", "--threads", str(options.threads), *words],
                   good_exits=(0, 1))


def java_peer(source: Path, *flags: str) -> list[str | Path]:
    """Compiles a class against the pom.xml beside it, and gives the words that run it."""
    pom, jars = source.with_name("pom.xml"), TOOLS.parent / "build" / source.parent.name
    compiled = jars / f"{source.stem}.class"
    if not compiled.exists() or any(compiled.stat().st_mtime < one.stat().st_mtime
                                    for one in (pom, source)):
        subprocess.run([TOOLS / "packages", "java"], check=True)
        subprocess.run(["mvn", "-q", "-B", "-f", pom, f"-DoutputDirectory={jars}",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"],
                       check=True, stdout=subprocess.DEVNULL)
        subprocess.run(["javac", "-Xlint:all,-path,-classfile", "-Werror", "-cp", jars / "*",
                        "-d", jars, source], check=True)
    return ["java", *flags, "-cp", f"{jars}:{jars}/*", source.stem]


def konclude(options: Namespace, ontology: Path, result: Path,
             task: str = "classification") -> Command:
    if ontology.suffix != ".ofn":
        raise RunFailed(f"{ontology.name}: Konclude is given functional syntax only, as *.ofn")
    with open(ontology, "rb") as lines:
        if any(re.search(rb"(?:^|[\s)>(])Import\s*\(", line) for line in lines):
            raise RunFailed(f"{ontology.name} has imports, which Konclude would download")
    result.unlink(missing_ok=True)
    workers = max(options.threads, 2)  # it hangs with one
    return Command(["Konclude", task, "-w", str(workers), "-i", ontology, "-o", result])
