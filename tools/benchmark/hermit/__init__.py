"""Installs HermiT, and gives the command that runs Peer.java."""

import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
JARS = HERE.parents[2] / "build" / "hermit"


def command() -> list[str | Path]:
    compiled = JARS / "Peer.class"
    if not compiled.exists() or any(compiled.stat().st_mtime < (HERE / name).stat().st_mtime
                                    for name in ("pom.xml", "Peer.java")):
        subprocess.run([HERE.parents[1] / "packages", "java"], check=True)
        subprocess.run(["mvn", "-q", "-B", "-f", HERE / "pom.xml", f"-DoutputDirectory={JARS}",
                        "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies"],
                       check=True)
        subprocess.run(["javac", "-Xlint:all,-path,-classfile", "-Werror", "-cp", JARS / "*",
                        "-d", JARS, HERE / "Peer.java"], check=True)
    return ["java", "-Xmx4g", "-XX:+UseSerialGC", "-cp", f"{JARS}:{JARS}/*", "Peer"]
