"""How the command gets on with terminals, pipes, signals and disks."""

import os
import pty
import re
import resource
import signal
import subprocess
import time
import unittest

from harness import DATA, ELSAT, PHARMACY, CommandTest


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

    def test_the_examples_and_questions_of_the_help_fit_a_small_screen(self) -> None:
        lines = self.elsat("--help").stdout.splitlines()
        self.assertLessEqual(lines.index("", lines.index("Questions")), 24)
        self.assertLessEqual(max(map(len, lines)), 80)

    def test_colour_is_for_terminals_and_no_color_is_honoured(self) -> None:
        self.assertIn(b"\x1b[", self.on_terminal(PHARMACY, "--diagnose"))
        self.assertNotIn(b"\x1b[", self.on_terminal(PHARMACY, "--diagnose", NO_COLOR="1"))
        self.assertNotIn("\x1b", self.elsat(PHARMACY, "--diagnose", status=1).stdout)

    def test_long_work_shows_its_phase_and_a_time_limit_ends_even_a_blocked_read(self) -> None:
        shown = self.on_terminal("-", "--timeout", "2.5")
        self.assertRegex(shown, rb"read: \d\.\d s")
        self.assertIn(b"time limit", shown)

    def test_reasoning_shows_a_growing_count_of_steps(self) -> None:
        name = self.file("a.facts", "".join(f"depends(p{i}, p{i + 1})." for i in range(20_000)))
        shown = self.on_terminal("--logic", str(DATA / "packages.rules"), name, "--timeout", "2.5")
        counts = [int(one.replace(b",", b"")) for one in re.findall(rb"MB, ([\d,]+) steps", shown)]
        self.assertLess(counts[0], counts[-1])

    def test_an_explanation_shows_its_phase_until_it_prints(self) -> None:
        name = self.ontology(*(f"SubClassOf(:A{i} :{way}{i}) SubClassOf(:{way}{i} :A{i + 1})"
                               for i in range(40) for way in "BC"))
        shown = self.on_terminal(name, "--explain", "A0", "A40", "--limit", "0", "--timeout", "2.5",
                                 "-o", "why.json")
        self.assertRegex(shown, rb"explain: \d\.\d s")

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
        for prelude in ("", "trap '' PIPE;"):
            done = subprocess.run(f"{prelude} '{ELSAT}' {name} | head -n 1", shell=True,
                                  cwd=self.folder, capture_output=True, check=True)
            self.assertEqual((done.stdout, done.stderr), (b"owl:Thing\n", b""))

    def test_a_pipe_that_does_not_block_gets_everything(self) -> None:
        name = self.ontology(*(f"SubClassOf(:C{i} :A)" for i in range(50_000)))
        reader, writer = os.pipe()
        os.set_blocking(writer, False)
        with subprocess.Popen([ELSAT, "-q", name], cwd=self.folder, stdout=writer):
            os.close(writer)
            time.sleep(0.5)
            with open(reader, "rb") as pipe:
                self.assertEqual(len(pipe.readlines()), 50_002)

    def test_a_limit_on_the_size_of_files_is_an_error_that_keeps_the_old_output(self) -> None:
        for name in ("out.tsv", "out.tsv.gz"):
            (self.folder / name).write_text("old")
            done = subprocess.run(
                [ELSAT, PHARMACY, "-o", name], cwd=self.folder, capture_output=True,
                preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (50, 50)))
            self.assertEqual(done.returncode, 2)
            self.assertIn(b"File too large", done.stderr)
            self.assertEqual((self.folder / name).read_text(), "old")

    def test_the_output_may_have_the_longest_name_or_be_a_link_to_no_file_yet(self) -> None:
        (self.folder / "link").symlink_to("a" * 255)
        self.elsat(PHARMACY, "-o", "link")
        self.assertIn("owl:Thing", (self.folder / ("a" * 255)).read_text())
        self.assertIn("too long", self.elsat("missing.ofn", "-o", "a" * 256, status=2).stderr)

    def test_control_characters_in_an_iri_break_no_column(self) -> None:
        (self.folder / "in.ttl").write_text(r"<x:a> rdfs:subClassOf <x:b\u0009\u000A> .")
        self.assertEqual(self.elsat("in.ttl", "--format", "tsv").stdout.splitlines()[0].split("\t"),
                         ["x:a", "subClassOf", r"x:b\u0009\u000A"])

    def test_a_full_disk_is_an_error(self) -> None:
        self.assertIn("No space left", self.elsat(PHARMACY, "-o", "/dev/full", status=2).stderr)

    def test_an_unwritable_output_is_found_before_the_input_is_read(self) -> None:
        self.assertIn("no/out.tsv: error: cannot write",
                      self.elsat("missing.ofn", "-o", "no/out.tsv", status=2).stderr)

    def test_no_import_or_catalog_is_overwritten(self) -> None:
        files = {"in.ofn": "Ontology(Import(<x:b>) Import(<x:c>))",
                 "catalog-v001.xml": '<catalog><uri name="x:b" uri="b.ofn"/>'
                                     '<nextCatalog catalog="next.xml"/></catalog>',
                 "next.xml": "<catalog/>", "b.ofn": "Ontology()", "c.ofn": "Ontology(<x:c>)"}
        for name, text in files.items():
            self.file(name, text)
        for name, text in files.items():
            for options in (("-o", name), ("--explain-clash", "--automaton", "link.json")):
                (self.folder / "link.json").unlink(missing_ok=True)
                (self.folder / "link.json").symlink_to(name)
                self.assertIn("is an input", self.elsat("in.ofn", *options, status=2).stderr)
                self.assertEqual((self.folder / name).read_text(), text)
        for _ in range(2):  # the second run only looks into that file for an import
            self.elsat("in.ofn", "-o", "out.ofn")

    def test_a_named_pipe_is_written_once_it_has_a_reader_but_not_waited_for_for_ever(self) -> None:
        os.mkfifo(self.folder / "pipe")
        self.assertIn("pipe: error: no program reads this pipe",
                      self.elsat(PHARMACY, "--timeout", "0.2", "-o", "pipe", status=3).stderr)
        with subprocess.Popen([ELSAT, "-q", PHARMACY, "-o", "pipe"], cwd=self.folder):
            time.sleep(0.2)
            self.assertEqual((self.folder / "pipe").read_text(), self.elsat(PHARMACY).stdout)
        idle = os.open(self.folder / "pipe", os.O_RDONLY | os.O_NONBLOCK)
        self.addCleanup(os.close, idle)
        name = self.ontology(*(f"SubClassOf(:C{i} :A)" for i in range(50_000)))
        self.assertIn("time limit",
                      self.elsat(name, "--timeout", "1", "-o", "pipe", status=3).stderr)

    def test_an_unknown_extension_of_the_output_is_named(self) -> None:
        for name, extension in (("a.jsno", ".jsno"), ("a.jsno.gz", ".jsno"), ("a.tsv.xz", ".xz")):
            self.assertRegex(self.elsat(PHARMACY, "-o", name).stderr,
                             f"warning: the extension {extension} is unknown.*--format")
        for options in (("a.TXT",), ("a",), ("a.gz",), ("a.jsno", "--format", "text")):
            self.assertNotIn("extension", self.elsat(PHARMACY, "-o", *options).stderr)

    def test_a_terminal_gets_the_top_of_a_large_hierarchy_and_a_pipe_all_of_it(self) -> None:
        name = self.ontology(*(f"SubClassOf(:C{i} :C{(i - 1) // 10})" for i in range(1, 1111)),
                             "SubClassOf(:C200 :C2) SubClassOf(:U owl:Nothing)")
        shown = self.on_terminal(name).decode()
        self.assertLess(shown.count("\n"), 50)
        for part in ("  C0  [1,110 below]", "    C2  [111 below]", "    … and 4 more", "  U\r",
                     "1,112 classes", "--query NAME", "-o FILE"):
            self.assertIn(part, shown)
        self.assertGreater(self.elsat(name).stdout.count("\n"), 1111)
        self.assertGreater(self.on_terminal(name, "--format", "tsv").count(b"\n"), 1111)
        self.assertNotIn(b"--query", self.on_terminal(PHARMACY))
        self.assertIn("… and 1,081 more", self.on_terminal(name, "--search", "c").decode())

    def test_an_input_is_never_overwritten(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        (self.folder / "link.ofn").symlink_to(name)
        self.assertIn("is an input", self.elsat(name, "-o", "link.ofn", status=2).stderr)


if __name__ == "__main__":
    unittest.main()
