"""Runs the command that $ELSAT names, and Konclude, on ontologies given as nested tuples."""

import json
import os
import shutil
import subprocess
import xml.etree.ElementTree as Xml
from typing import Any

from harness import ELSAT, CommandTest

THING, NOTHING = "owl:Thing", "owl:Nothing"


def seeds(usual: int) -> range:
    """ELSAT_SEEDS=100 makes a run a hundred times as long."""
    return range(usual * int(os.environ.get("ELSAT_SEEDS", "1")))


def spell(term: Any) -> str:
    if isinstance(term, tuple):
        return f"{term[0]}({' '.join(map(spell, term[1:]))})"
    return str(term) if isinstance(term, int) or ":" in term else f":{term}"


class TreeTest(CommandTest):
    def written(self, axioms: list[Any], name: str = "in.ofn") -> str:
        """Axiom i, counted from 1, is on line i."""
        return self.file(name, "Prefix(:=<http://example.org/>) "
                         "Prefix(owl:=<http://www.w3.org/2002/07/owl#>) "
                         "Ontology(<http://example.org/o> " + "\n".join(map(spell, axioms)) + ")\n")

    def verdict(self, *arguments: str) -> Any:
        """The JSON answer, whether it is yes or no."""
        done = subprocess.run([ELSAT, *arguments, "--format", "json",
                               "--threads", "1", "--timeout", "60"], cwd=self.folder,
                              capture_output=True, encoding="utf-8", check=False)
        self.assertIn(done.returncode, (0, 1), done.stderr)
        return json.loads(done.stdout) | {"stderr": done.stderr}

    def konclude(self, path: str) -> set[tuple[str, str]] | None:
        """Each class with each above it, by local name. None if it hangs or crashes."""
        if not shutil.which("Konclude"):
            self.skipTest("Konclude is not installed; tools/packages test installs it")
        done = subprocess.run(["timeout", "-s", "KILL", "3", "Konclude", "classification", "-w",
                               "2", "-i", path, "-o", "out.owx"], cwd=self.folder,
                              capture_output=True, check=False)
        if done.returncode != 0:
            return None
        pairs = set()
        for axiom in Xml.parse(self.folder / "out.owx").getroot():
            names = [part.get("IRI", "").replace("#", "/").rpartition("/")[2] for part in axiom]
            if axiom.tag.endswith("SubClassOf"):
                pairs.add((names[0], names[1]))
            elif axiom.tag.endswith("EquivalentClasses"):
                pairs |= {(a, b) for a in names for b in names}
        return closure(pairs)


def closure(pairs: set[tuple[Any, Any]]) -> set[tuple[Any, Any]]:
    while more := {(a, d) for a, b in pairs for c, d in pairs if b == c} - pairs:
        pairs = pairs | more
    return pairs
