"""How the command gets on with terminals, pipes, signals and disks."""

import os
import pty
import signal
import subprocess
import time
import unittest

from harness import ELSAT, PHARMACY, CommandTest


class TerminalTest(CommandTest):
    def on_terminal(self, *arguments: str, **environment: str) -> bytes:
        """All that is shown, from both streams."""
        master, slave = pty.openpty()
        with subprocess.Popen([ELSAT, *arguments], cwd=self.folder, stdin=subprocess.PIPE,
                              stdout=slave, stderr=slave, env={"TERM": "xterm", **environment}):
            os.close(slave)
            shown = b""
            try:
                while piece := os.read(master, 1 << 16):
                    shown += piece
            except OSError:
                pass  # the end of a terminal
        os.close(master)
        return shown

    def test_colour_is_for_terminals_and_no_color_is_honoured(self) -> None:
        self.assertIn(b"\x1b[", self.on_terminal(PHARMACY, "--diagnose"))
        self.assertNotIn(b"\x1b[", self.on_terminal(PHARMACY, "--diagnose", NO_COLOR="1"))
        self.assertNotIn("\x1b", self.elsat(PHARMACY, "--diagnose", status=1).stdout)

    def test_long_work_shows_its_phase_and_a_time_limit_ends_even_a_blocked_read(self) -> None:
        shown = self.on_terminal("-", "--timeout", "2.5")
        self.assertRegex(shown, rb"read: \d\.\d s")
        self.assertIn(b"time limit", shown)

    def test_an_interrupt_or_a_kill_leaves_the_old_output_and_nothing_else(self) -> None:
        (self.folder / "out.tsv").write_text("old")
        for sent in (signal.SIGINT, signal.SIGKILL):
            with subprocess.Popen([ELSAT, "-", "-o", "out.tsv"], cwd=self.folder,
                                  stdin=subprocess.PIPE, preexec_fn=lambda: signal.signal(
                                      signal.SIGINT, signal.SIG_DFL)) as process:
                time.sleep(0.2)
                process.send_signal(sent)
                self.assertEqual(process.wait(timeout=30), -sent)
            self.assertEqual([path.read_text() for path in self.folder.iterdir()], ["old"])

    def test_a_closed_pipe_ends_it_quietly(self) -> None:
        name = self.ontology(*(f"SubClassOf(:C{i} :A)" for i in range(50_000)))
        done = subprocess.run(f"'{ELSAT}' {name} | head -n 1", shell=True, cwd=self.folder,
                              capture_output=True, check=True)
        self.assertEqual((done.stdout, done.stderr), (b"owl:Thing\n", b""))

    def test_a_full_disk_is_an_error(self) -> None:
        self.assertIn("No space left", self.elsat(PHARMACY, "-o", "/dev/full", status=2).stderr)

    def test_an_unwritable_output_is_found_before_the_input_is_read(self) -> None:
        self.assertIn("no/out.tsv: error: cannot write",
                      self.elsat("missing.ofn", "-o", "no/out.tsv", status=2).stderr)

    def test_an_input_is_never_overwritten(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        (self.folder / "link.ofn").symlink_to(name)
        self.assertIn("is an input", self.elsat(name, "-o", "link.ofn", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
