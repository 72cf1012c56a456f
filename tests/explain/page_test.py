"""The interactive page, in headless Chromium. $CHROMIUM names the browser if it is not on PATH."""

import html
import json
import os
import re
import subprocess
import unittest
from typing import Any

from harness import HOSTILE, PHARMACY, CommandTest

# What a test's own script can do on the page.
CONTROLS = """
const untick = (text) => [...document.querySelectorAll("label")]
    .find((label) => label.textContent.includes(text)).click();
const verdict = () => document.getElementById("verdict").textContent;
const number = (selector) => document.querySelectorAll(selector).length;
const seen = [];
"""


class Page(CommandTest):
    def visit(self, script: str) -> Any:
        """Runs the script at the end of page.html, and returns what it pushed onto `seen`."""
        page = self.folder / "page.html"
        report = "document.body.dataset.seen = JSON.stringify(seen);"
        page.write_text(f"{page.read_text('utf-8')}<script>{CONTROLS}{script};{report}</script>",
                        "utf-8")
        command = [os.environ.get("CHROMIUM", "chromium"), "--headless", "--disable-gpu",
                   "--disable-quic", "--no-first-run", "--disable-background-networking",
                   "--disable-component-update", "--disable-sync", "--dump-dom",
                   f"--user-data-dir={self.folder / 'profile'}", page.as_uri()]
        if os.geteuid() == 0:
            command.append("--no-sandbox")
        done = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=180,
                              check=True)
        found = re.search(r'data-seen="([^"]*)"', done.stdout)
        assert found, done.stderr
        return json.loads(html.unescape(found[1]))

    def test_the_circuit_knows_of_justifications_that_are_not_shown(self) -> None:
        self.elsat(PHARMACY, "--explain", "Ibuprofen", "Analgesic", "--limit", "1", "--repairs",
                   "-o", "page.html")
        seen = self.visit("""
            seen.push(number(".step"), number(".broken"));
            untick("Ibuprofen SubClassOf Analgesic");
            seen.push(verdict(), number(".step.broken"));
            untick("NSAID");
            seen.push(verdict());
            document.getElementById("reset").click();
            seen.push(number("input:not(:checked)"))""")
        self.assertEqual(seen, [1, 0, "Still follows without 1 axiom", 1,
                                "No longer follows without 2 axioms", 0])

    def test_trying_the_cure_leaves_no_root(self) -> None:
        self.elsat(PHARMACY, "--diagnose", "-o", "page.html", status=1)
        seen = self.visit("""
            seen.push(number(".proof path") > 0);
            untick("Opioid SubClassOf Product");
            seen.push(verdict());
            document.querySelector(".card button").click();
            seen.push(verdict())""")
        self.assertEqual(seen, [True, "1 of 2 roots left", "0 of 2 roots left"])

    def test_a_diagnosis_and_a_check_lead_with_the_suspects(self) -> None:
        for task in "--diagnose", "--check":
            self.elsat(PHARMACY, task, "-o", "page.html", status=1)
            heading, axiom, count, before, after = self.visit("""
                const first = document.querySelector("main h1 + .suspect");
                seen.push(first.querySelector("h2").textContent,
                          first.querySelector(".place").textContent, number(".suspect"), verdict());
                first.querySelector("label").click();
                seen.push(verdict())""")
            self.assertEqual((heading, count), ("Suspect 1: removing it ends 5 of 7 failures", 3))
            self.assertRegex(axiom, "pharmacy.ofn:1[01]$")
            self.assertEqual((before[:4], after[:4]), ("2 of", "1 of"))

    def test_a_label_is_never_markup(self) -> None:
        self.elsat(self.ontology(HOSTILE), "--explain", ":A", ":B", "-o", "page.html")
        images, title = self.visit('seen.push(number("img"), document.title)')
        self.assertEqual(images, 0)
        self.assertIn("</script><img src=x onerror=alert(1)> \\u001B[31m\\u202E", title)


if __name__ == "__main__":
    unittest.main()
