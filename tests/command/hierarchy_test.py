"""The default task: its formats, its errors, and its independence of the threads."""

import gzip
import subprocess
import sys
import unittest

from harness import ELSAT, ROOT, CommandTest

EX = "http://example.org/"
OWL = "http://www.w3.org/2002/07/owl#"
DIAMOND = ("SubClassOf(:A :B)", "SubClassOf(:A :C)", "SubClassOf(:Leaf :A)",
           "EquivalentClasses(:C :Same)", "SubClassOf(:Empty owl:Nothing)")


class HierarchyTest(CommandTest):
    def test_tsv_is_the_canonical_taxonomy(self) -> None:
        lines = self.elsat(self.ontology(*DIAMOND), "--format", "tsv").stdout
        self.assertEqual(lines.replace(EX, "").replace(OWL, "owl:").splitlines(), [
            "A\tsubClassOf\tB", "A\tsubClassOf\tC", "B\tsubClassOf\towl:Thing",
            "C\tsubClassOf\towl:Thing", "Empty\tequivalentTo\towl:Nothing",
            "Leaf\tsubClassOf\tA", "Same\tequivalentTo\tC"])

    def test_a_class_with_two_parents_is_expanded_once(self) -> None:
        done = self.elsat(self.ontology(*DIAMOND))
        self.assertEqual(done.stdout.count("Leaf"), 1)
        self.assertRegex(done.stderr, r"^6 classes, 0 inferred edges, 1 unsatisfiable, [\d.]+ s\n$")

    def test_an_inconsistent_ontology_is_one_line_and_exit_1(self) -> None:
        name = self.ontology("SubClassOf(owl:Thing :A)", "SubClassOf(:A owl:Nothing)")
        self.assertEqual(self.elsat(name, "--format", "tsv", status=1).stdout,
                         f"{OWL}Thing\tequivalentTo\t{OWL}Nothing\n")
        self.assertEqual(self.elsat(name, "--consistent", status=1).stdout, "inconsistent\n")

    def test_a_written_hierarchy_reads_back_as_the_same(self) -> None:
        name = self.ontology(*DIAMOND)
        wanted = self.elsat(name, "--format", "tsv").stdout
        for output in ("out.ofn", "out.ttl", "out.owl", "out.owl.gz"):
            self.elsat(name, "-o", output)
            self.assertEqual(self.elsat(output, "--format", "tsv").stdout, wanted, output)

    def test_what_is_beyond_the_logic_is_a_warning_or_with_strict_exit_3(self) -> None:
        name = self.ontology("SubClassOf(:A :B)", "SubClassOf(:A ObjectAllValuesFrom(:r :B))")
        self.assertRegex(self.elsat(name).stderr, r"in\.ofn:2: warning: ObjectAllValuesFrom")
        self.assertFalse(self.answer(name)["covered"])
        self.assertEqual(self.elsat(name, "--strict", status=3).stdout, "")

    def test_each_bad_input_has_its_own_words_and_leaves_the_output_alone(self) -> None:
        whole = (self.folder / self.ontology(*DIAMOND)).read_bytes()
        (self.folder / "cut.gz").write_bytes(gzip.compress(whole)[:-20])
        (self.folder / "empty.ofn").touch()
        self.ontology("SubClassOf(:A :B)", "SubClassOf(:A)", name="bad.ofn")
        old = self.folder / "old.tsv"
        old.write_text("old")
        before = sorted(self.folder.iterdir())
        for name, words in (("cut.gz", "gzip"), ("empty.ofn", "is empty"), ("no.ofn", "such file"),
                            ("bad.ofn", r"bad\.ofn:2:\d+: error: .*expected")):
            self.assertRegex(self.elsat(name, "-o", "old.tsv", status=2).stderr, words)
            self.assertEqual(old.read_text(), "old")
        self.assertEqual(sorted(self.folder.iterdir()), before)

    def test_200_runs_with_1_to_16_threads_give_the_same_bytes(self) -> None:
        with open(self.folder / "big.ofn", "wb") as big:
            subprocess.run([sys.executable, ROOT / "tools" / "clinical", "2000"], stdout=big,
                           check=True)
        results = {
            subprocess.check_output([ELSAT, "-q", "big.ofn", "--threads", str(run % 16 + 1)],
                                    cwd=self.folder) for run in range(200)}
        self.assertEqual(len(results), 1)
        self.assertIn(b"[inferred]", results.pop())


if __name__ == "__main__":
    unittest.main()
