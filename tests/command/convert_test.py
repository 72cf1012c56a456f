"""The task --convert: its formats, its header, its imports, and what it says of losses."""

import json
import unittest

from harness import DATA, CommandTest

CLINIC = str(DATA / "clinic.ofn")


class ConvertTest(CommandTest):
    def test_the_extension_chooses_a_syntax_that_gives_the_same_hierarchy(self) -> None:
        expected = self.elsat(CLINIC, "--realize", "--format", "tsv").stdout
        starts = {"ofn": "Prefix(", "owl": "<?xml", "ttl": "@prefix", "nt": "<http", "owx": "<?xml",
                  "omn": "Prefix:", "obo": "format-version:"}
        for extension, start in starts.items():
            with self.subTest(extension):
                name = f"out.{extension}"
                self.elsat(CLINIC, "--convert", "-o", name)
                self.assertTrue((self.folder / name).read_text("utf-8").startswith(start))
                self.assertEqual(self.elsat(name, "--realize", "--format", "tsv").stdout, expected)

    def test_json_is_obo_graphs(self) -> None:
        self.elsat(self.ontology("SubClassOf(:A :B)"), "--convert", "-o", "out.json")
        graph = json.loads((self.folder / "out.json").read_text("utf-8"))["graphs"][0]
        self.assertEqual(graph["edges"], [{"sub": "http://example.org/A", "pred": "is_a",
                                           "obj": "http://example.org/B"}])

    def test_imports_are_merged_unless_they_are_kept(self) -> None:
        self.ontology('<x:base> Annotation(rdfs:comment "base") SubClassOf(:B :C)', name="base.ofn")
        main = self.ontology("<x:main> Import(<base.ofn>) SubClassOf(:A :B)")
        merged = self.elsat(main, "--convert").stdout
        kept = self.elsat(main, "--convert", "--keep-imports").stdout
        self.assertEqual([("Import(" in one, "(:B :C)" in one, '"base"' in one, "(:A :B)" in one)
                          for one in (merged, kept)],
                         [(False, True, False, True), (True, False, False, True)])

    def test_the_options_set_the_header(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        done = self.elsat(name, "--convert", "--ontology-iri", "x:o", "--version-iri", "x:v")
        self.assertIn("Ontology(<x:o> <x:v>\n", done.stdout)

    def test_bad_usage_is_named(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        for arguments, message in (
                (["--convert", "--version-iri", "x:v"], "needs --ontology-iri"),
                (["--convert", "--ontology-iri", "a.owl"], "absolute IRI"),
                (["--convert", "--format", "tsv"], "choose --format from ofn"),
                (["--convert", "-o", "out.xyz"], ".xyz"),
                (["--convert", str(DATA / "ward.folp")], "writes only ontologies"),
                (["--keep-imports"], "goes with --convert"),
                (["--format", "obo"], "cannot be written as obo")):
            self.assertIn(message, self.elsat(name, *arguments, status=2).stderr)

    def test_a_loss_is_counted_and_strict_writes_nothing(self) -> None:
        name = self.ontology("SubClassOf(:A :B)", "DisjointClasses(:A :C)",
                             "DisjointClasses(:B :C)")
        command = [name, "--convert", "--format", "obographs"]
        self.assertRegex(self.elsat(*command).stderr,
                         r"in.ofn:2: warning: .*DisjointClasses.*2 times")
        self.assertEqual(self.elsat(*command, "--strict", status=3).stdout, "")
        self.elsat(*command, "--strict", "-o", "out.json", status=3)
        self.assertFalse((self.folder / "out.json").exists())

    def test_rules_are_no_loss_but_a_stray_triple_is(self) -> None:
        name = self.ontology("DLSafeRule(Body(ClassAtom(:A Variable(:x))) Head())")
        self.assertIn("DLSafeRule(", self.elsat(name, "--convert", "--strict").stdout)
        stray = self.file("in.ttl", "<x:a> owl:subClassOf <x:b> .")
        done = self.elsat(stray, "--convert", "--strict", status=3)
        self.assertIn("map to no axiom: 1", done.stderr)


if __name__ == "__main__":
    unittest.main()
