"""Runs the command that $ELSAT names, in a scratch folder."""

import json
import os
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "data"
PHARMACY = str(DATA / "pharmacy.ofn")
ELSAT = Path(os.environ["ELSAT"]).resolve()

HOSTILE_LABEL = "</script><img src=x onerror=alert(1)> \x1b[31m\u202e `a` & {{script}}"
HOSTILE = f'SubClassOf(:A :B) AnnotationAssertion(rdfs:label :A "{HOSTILE_LABEL}")'


class CommandTest(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def file(self, name: str, text: str) -> str:
        (self.folder / name).write_text(text, "utf-8")
        return name

    def ontology(self, *axioms: str, name: str = "in.ofn") -> str:
        """Axiom i, counted from 1, is on line i."""
        text = "Prefix(:=<http://example.org/>) Ontology(" + "\n".join(axioms) + ")\n"
        return self.file(name, text)

    def elsat(self, *arguments: str, status: int = 0) -> "subprocess.CompletedProcess[str]":
        done = subprocess.run([ELSAT, *arguments], cwd=self.folder, capture_output=True,
                              encoding="utf-8", timeout=120, check=False)
        self.assertEqual(done.returncode, status, done.stderr)
        return done

    def answer(self, *arguments: str, status: int = 0) -> Any:
        return json.loads(self.elsat(*arguments, "--format", "json", status=status).stdout)
