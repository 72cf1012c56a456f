"""Runs the `console` blocks of the README and the manual, and compares what they print.

A page's commands share one scratch folder, in which data/ is the project's. A block may leave out
standard error, and a line "..." stands for any lines.
"""

import os
import re
import subprocess
import unittest
from pathlib import Path

from harness import ELSAT, ROOT, CommandTest

BLOCK = re.compile(r"^```console\n(.*?)^```", re.MULTILINE | re.DOTALL)
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def pattern(shown: str) -> str:
    lines = ("(?:.*\n)*?" if line.strip() == "..." else re.escape(line) + "\n"
             for line in shown.rstrip("\n").splitlines())
    return "".join(lines) + r"\n*"


def anchors(page: Path) -> list[str]:
    return [re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-")
            for heading in re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))]


class ManualTest(CommandTest):
    def test_the_commands_print_what_is_shown(self) -> None:
        environment = {**os.environ, "PATH": f"{ELSAT.parent}:{os.environ['PATH']}"}
        count = 0
        for page in PAGES:
            folder = self.folder / page.stem
            folder.mkdir()
            (folder / "data").symlink_to(ROOT / "data")
            (folder / "build").symlink_to(ELSAT.parent)
            for block in BLOCK.findall(page.read_text("utf-8")):
                for step in re.split(r"^\$ ", block.replace("\\\n", ""), flags=re.M)[1:]:
                    command, _, shown = step.partition("\n")
                    done = subprocess.run(["bash", "-c", command], cwd=folder, env=environment,
                                          capture_output=True, encoding="utf-8", timeout=120)
                    count += 1
                    printed = (done.stdout, done.stderr + done.stdout)
                    with self.subTest(page=page.name, command=command):
                        self.assertIn(done.returncode, (0, 1) if not shown else range(4))
                        self.assertTrue(any(re.fullmatch(pattern(shown), one) for one in printed),
                                        printed[1])
        self.assertGreater(count, 10)

    def test_links_lead_somewhere_and_the_readme_lists_every_page(self) -> None:
        for page in PAGES:
            prose = re.sub(r"(?ms)^```.*?^```", "", page.read_text("utf-8"))
            for link, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", prose):
                target = page.parent / link if link else page
                self.assertTrue(target.exists(), f"{page.name}: {link}")
                if anchor:
                    self.assertIn(anchor, anchors(target), f"{page.name}: {link}")
        for page in PAGES[1:]:
            self.assertIn(f"(docs/{page.name})", PAGES[0].read_text("utf-8"))

    def test_the_manual_has_every_option_of_the_help(self) -> None:
        page = (ROOT / "docs" / "command-line.md").read_text("utf-8")
        for option in set(re.findall(r"--[a-z][a-z-]+", self.elsat("--help").stdout)):
            self.assertTrue(option in page, option)


if __name__ == "__main__":
    unittest.main()
