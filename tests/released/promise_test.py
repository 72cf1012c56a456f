"""What was written against the release 40f839a gives what it gave then.

answers.json and program.txt were written by that release.
"""

import json
import os
import subprocess
import unittest
from pathlib import Path

from harness import ELSAT

HERE = Path(__file__).resolve().parent


def without_ids(answer):
    """A check lists the axioms that it mentions, and an id is a position in that list."""
    if "failures" in answer:
        axioms = answer.pop("axioms")
        for failure in answer["failures"]:
            failure["cause"] = [axioms[at] | {"id": None} for at in failure["cause"]]
    return answer


class Promise(unittest.TestCase):
    def assert_holds(self, then, now) -> None:
        """Later releases may add keys."""
        if isinstance(then, dict):
            for key, value in then.items():
                self.assert_holds(value, now[key])
        elif isinstance(then, list):
            for old, new in zip(then, now, strict=True):
                self.assert_holds(old, new)
        else:
            self.assertEqual(then, now)

    def test_the_program_prints_the_same(self) -> None:
        printed = subprocess.check_output([os.environ["PROGRAM"], HERE], encoding="utf-8")
        self.assertEqual(printed, (HERE / "program.txt").read_text("utf-8"))

    def test_the_plugin_the_rule_files_and_the_command_answer_the_same(self) -> None:
        for case in json.loads((HERE / "answers.json").read_text("utf-8")):
            with self.subTest(case["arguments"]):
                words = [os.environ["PLUGIN"] if word == "PLUGIN" else word
                         for word in case["arguments"]]
                done = subprocess.run([ELSAT, *words, "--format", "json"], cwd=HERE, check=False,
                                      capture_output=True, encoding="utf-8")
                self.assertEqual(done.returncode, case["status"], done.stderr)
                self.assert_holds(without_ids(case["answer"]),
                                  without_ids(json.loads(done.stdout)))


if __name__ == "__main__":
    unittest.main()
