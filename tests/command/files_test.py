"""Packed inputs, releases in RF2, tables of queries, and what is safe to write into a table."""

import bz2
import csv
import gzip
import io
import lzma
import re
import shutil
import subprocess
import sys
import unittest
import zipfile

from harness import DATA, ELSAT, ROOT, CommandTest

CLINIC = (DATA / "clinic.ofn").read_bytes()


def zipped(members: dict[str, bytes]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return buffer.getvalue()


class FilesTest(CommandTest):
    def saved(self, name: str, content: bytes) -> str:
        (self.folder / name).write_bytes(content)
        return name

    def test_every_packing_gives_the_same_result_and_a_cut_one_an_error(self) -> None:
        expected = self.elsat(self.saved("plain", CLINIC)).stdout
        for packed in (lzma.compress(CLINIC), bz2.compress(CLINIC),
                       lzma.compress(CLINIC[:99]) + lzma.compress(CLINIC[99:]),
                       bz2.compress(CLINIC[:99]) + bz2.compress(CLINIC[99:]),
                       zipped({"ü/a": CLINIC, "__MACOSX/ü/._a": b"\0", ".DS_Store": b"\0"})):
            self.assertEqual(self.elsat(self.saved("packed", packed)).stdout, expected)
            middle = len(packed) // 3
            for damaged in (packed[:-8], packed[:middle] + b"\xff" * 4 + packed[middle + 4:]):
                self.assertIn("damaged or cut short",
                              self.elsat(self.saved("packed", damaged), status=2).stderr)
        self.assertIn("is empty", self.elsat(self.saved("a", lzma.compress(b"")), status=2).stderr)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["a", "packed", "plain"])

    def test_a_packed_file_still_chooses_its_logic(self) -> None:
        name = self.saved("a.cnf.xz", lzma.compress(b"p cnf 1 2\n1 0\n-1 0\n"))
        self.assertEqual(self.elsat(name, status=1).stdout, "inconsistent\n")

    def test_the_ontologies_of_a_zip_are_one(self) -> None:
        members = {"p/a.ofn": b"Ontology(Import(<lib/b.ttl>) SubClassOf(<x:A> <x:B>))",
                   "p/lib/b.ttl": b"\n<x:B> rdfs:subClassOf <x:C> .", "p/LICENSE": b"Copyright (c)",
                   "p/logo.ico": b"\0\1\0\1\xd8"}
        done = self.elsat(self.saved("a.zip", zipped(members)), "--explain", "x:A", "x:C")
        self.assertIn("a.zip/p/lib/b.ttl:2", done.stdout)
        self.assertIn("leaving out what is no ontology: p/LICENSE and 1 more", done.stderr)
        for more, message in (({"c.owl": b"404: Not Found"}, "a.zip/c.owl: error"),
                              ({"c.owl.gz": gzip.compress(CLINIC)}, "packed twice")):
            self.assertIn(message, self.elsat(self.saved("a.zip", zipped(members | more)),
                                              status=2).stderr)
        self.assertIn("holds no ontology", self.elsat(
            self.saved("a.zip", zipped({"a": b"a", "b": b"b"})), status=2).stderr)

    def test_a_release_gives_what_functional_syntax_gives_however_it_comes(self) -> None:
        plain = self.saved("plain.ofn", subprocess.check_output(
            [sys.executable, ROOT / "tools" / "clinical", "1500", "--rf2", self.folder / "rf2"]))
        expected = self.elsat(plain).stdout
        archives = [shutil.make_archive(str(self.folder / "rf2"), form, self.folder / "rf2")
                    for form in ("zip", "gztar")]
        tables = [str(path) for path in self.folder.rglob("*.txt")]
        for inputs in (["rf2"], archives[:1], archives[1:], tables, ["rf2", "--threads", "1"]):
            done = self.elsat(*inputs)
            self.assertEqual(done.stdout, expected)
            self.assertNotIn("warning", done.stderr)
        for given, output in (("rf2", tables[0]), (archives[0], archives[0])):
            self.assertIn("is an input", self.elsat(given, "-o", output, status=2).stderr)

    def test_queries_may_come_from_a_spreadsheet(self) -> None:
        name = self.ontology('SubClassOf(:A :B) AnnotationAssertion(rdfs:label :A "a, left")')
        for table in ('\ufeffSubclass,Superclass,Note\r\n"a, left",B,"x\r\ny"\r\n,,\r\n',
                      "a, left;B;asked\n", "term\tancestor\na, left\tB\t\t\n"):
            answer = self.answer(name, "--explain-each", self.saved("q", table.encode()))
            self.assertEqual((answer["sub"]["iri"][-1], answer["entailed"]), ("A", True))

    def test_the_axioms_that_the_tests_import_are_tested_too(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        self.ontology("SubClassOf(:B :A)", name="more.ofn")
        tests = self.ontology("Import(<more.ofn>) Import(<in.ofn>)", "SubClassOf(:A :B)",
                              name="t.ofn")
        self.assertEqual(self.elsat(name, "--entails", tests, "--format", "tsv", status=1).stdout,
                         "2\tyes\tA SubClassOf B\nmore.ofn:1\tno\tB SubClassOf A\n")

    def test_no_cell_starts_a_formula_or_a_quote_that_stays_open(self) -> None:
        starts = ["=1+1", "+1", "-1", "@a", " =1", '\\"open', 'a\\"']
        name = self.ontology(*(
            f'SubClassOf(<{start.strip()}{at}x> :A) DataPropertyAssertion(:d :i "{start}") '
            f'AnnotationAssertion(rdfs:label <{start.strip()}{at}x> "{start} x")'
            .replace('<\\"', '<"') for at, start in enumerate(starts)))
        for task in ([], ["--realize", "--property-assertions"], ["--query", ":A"],
                     ["--entails", name], ["--search", "x"]):
            text = self.elsat(name, *task, "--format", "tsv").stdout
            rows = list(csv.reader(io.StringIO(text), delimiter="\t"))
            self.assertEqual([len(row) for row in rows],
                             [line.count("\t") + 1 for line in text.splitlines()])
            self.assertGreaterEqual(len(rows), len(starts))
            self.assertFalse([cell for row in rows for cell in row if re.match(" *[=+@-]", cell)])

    def test_no_output_holds_a_control_character(self) -> None:
        bad = r"\u001B\u0007\u007F\u009B\u000C"
        name = self.file("in.ttl", f"""@prefix : <x:{bad}#> . <x:o{bad}> a owl:Ontology .
            :A rdfs:label "a{bad}"; rdfs:subClassOf :B,
                [ owl:onProperty :d; owl:hasValue "{bad}" ] .
            :U rdfs:label "u{bad}"; rdfs:subClassOf :A, owl:Nothing . :i a :A; :d "{bad}" .""")
        formats = ("text", "tsv", "json", "markdown", "html", "dot", "ofn", "ttl", "rdfxml")
        for task in ([], ["--realize", "--property-assertions"], ["--query", "A"], ["--check"],
                     ["--explain", "A", "B", "--proof"], ["--explain", "B", "A"], ["--diagnose"],
                     ["--entails", name], ["--search", "a"], ["--query", "Bb"],
                     ["--logic", "shif", "--satisfiable", "A", "--witness"]):
            for form in formats:
                done = subprocess.run([ELSAT, name, *task, "--format", form], cwd=self.folder,
                                      capture_output=True, check=False)
                self.assertGreaterEqual(done.returncode, 0)
                self.assertNotRegex((done.stdout + done.stderr).decode(),
                                    r"[\x00-\x08\x0b-\x1f\x7f-\x9f]", (task, form))


if __name__ == "__main__":
    unittest.main()
