"""Installs rustdl and whelk-rs, and gives the command that runs one of them on a file."""

import shutil
import subprocess
import sys
from pathlib import Path

HERE = Path(__file__).resolve().parent
HOME = HERE.parents[2] / "build" / "rust"


def command(reasoner: str, ontology: Path, threads: int,
            answer: Path | None = None) -> list[str | Path]:
    """See peer.py for the reasoners, and taxonomy.from_statements for reading the answer."""
    wanted, installed = HERE / "requirements.txt", HOME / "requirements.txt"
    python = HOME / "bin" / "python"
    if not installed.exists() or installed.read_bytes() != wanted.read_bytes():
        subprocess.run([HERE.parents[1] / "packages", "python"], check=True)
        subprocess.run([sys.executable, "-m", "venv", "--clear", HOME], check=True)
        subprocess.run([python, "-m", "pip", "--quiet", "--disable-pip-version-check", "install",
                        "--requirement", wanted], check=True)
        shutil.copy(wanted, installed)
    return ["env", f"RAYON_NUM_THREADS={threads}", python, "-B", HERE / "peer.py", reasoner,
            ontology, *([answer] if answer else [])]
