"""--reason with its steps, --extract, --relations, --properties and --diff."""

import os
import re
import subprocess
import unittest

from harness import DATA, ELSAT, PHARMACY, ROOT, CommandTest

LOGICS = ["el", "alch", "shif", "hintikka", str(DATA / "el.rules")]
HAND = ["SubClassOf(:Thumb :Digit)", "SubClassOf(:Digit :Part)", "SubClassOf(:Thumb :Part)",
        "SubClassOf(:Thumb ObjectSomeValuesFrom(:in :Hand))",
        "EquivalentClasses(:Finger ObjectIntersectionOf(:Digit ObjectSomeValuesFrom(:in :Hand)))"]


class Release(CommandTest):
    def inclusions(self, *arguments: str) -> set[str]:
        lines = self.elsat(*arguments).stdout.splitlines()
        return {re.sub(r"<http://example.org/(\w+)>", r":\1", line[len("SubClassOf("):-1])
                for line in lines if line.startswith("SubClassOf(")}

    def rows(self, *arguments: str, status: int = 0) -> list[str]:
        text = self.elsat(*arguments, "--format", "tsv", status=status).stdout
        self.assertEqual(text.splitlines(), sorted(text.splitlines()))
        for prefix in "http://example.org/", "http://www.w3.org/2002/07/owl#":
            text = text.replace(prefix, "")
        return text.replace("\t", " ").splitlines()

    def test_each_logic_makes_the_same_release(self) -> None:
        file = self.ontology(*HAND)
        for logic in LOGICS:
            with self.subTest(logic):
                self.assertEqual(
                    self.inclusions(file, "--logic", logic, "--reason", "--relax", "--reduce"),
                    {":Thumb :Finger", ":Finger :Digit", ":Digit :Part",
                     ":Finger ObjectSomeValuesFrom(:in :Hand)"})
                self.assertEqual(self.rows(file, "--logic", logic, "--relations"),
                                 ["Finger in Hand"])
        self.elsat(str(DATA / "seating.cnf"), "--reason", status=2)

    def test_the_makefile_of_the_manual_makes_each_product(self) -> None:
        page = (ROOT / "docs" / "release.md").read_text("utf-8")
        self.file("Makefile", re.findall(r"(?s)```make Makefile\n(.*?)```", page)[0])
        subprocess.run(["make", "-s", "ONT=hand", f"SRC={self.ontology(*HAND)}", "VERSION=1",
                        "BASE=http://example.org", "PREFIX=http://example.org/T"], check=True,
                       env={"PATH": f"{ELSAT.parent}:{os.environ['PATH']}"}, cwd=self.folder)
        for product in "hand-full.owl", "hand.obo", "hand.json":
            self.assertEqual(self.rows(product, "--diff", "in.ofn"), [])
        self.assertEqual(self.inclusions("hand-base.owl", "--convert"), {":Thumb :Finger"})

    def test_only_what_is_new_is_marked(self) -> None:
        found = self.inclusions(self.ontology(*HAND), "--reason", "--annotate-inferred")
        self.assertEqual({one.split(") ")[-1] for one in found if "is_inferred" in one},
                         {":Thumb :Finger", ":Finger :Digit"})

    def test_a_failed_check_leaves_the_old_release(self) -> None:
        self.file("out.owl", "old")
        done = self.elsat(PHARMACY, "--reason", "-o", "out.owl", status=1)
        self.assertIn("is suspect 1", done.stderr)
        self.assertEqual([one.read_text() for one in self.folder.iterdir()], ["old"])

    def test_a_cycle_loses_nothing(self) -> None:
        file = self.ontology("SubClassOf(:A :B)", "SubClassOf(:B :A)", "SubClassOf(:A :X)",
                             "SubClassOf(:C :A)", "SubClassOf(:C :X)")
        self.assertEqual(self.inclusions(file, "--convert", "--reduce"),
                         {":A :B", ":B :A", ":A :X", ":C :A"})
        self.assertLess({":A :B", ":B :A"}, self.inclusions(file, "--reason", "--allow-equivalent"))

    def test_what_is_relaxed_from_a_cardinality_is_not_reduced_again(self) -> None:
        file = self.ontology("SubClassOf(:A ObjectMinCardinality(2 :r :B))")
        self.assertIn(":A ObjectSomeValuesFrom(:r :B)",
                      self.inclusions(file, "--convert", "--relax", "--reduce"))

    def test_imports_count_but_are_not_written(self) -> None:
        self.file("base.ofn", "Prefix(:=<http://example.org/>) Ontology(<http://example.org/base>"
                  + " ".join(HAND[1::3]) + ")")
        self.file("catalog-v001.xml",
                  '<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">'
                  '<uri name="http://example.org/base" uri="base.ofn"/></catalog>')
        file = self.ontology("Import(<http://example.org/base>)", *HAND[:4:2])
        self.assertEqual(self.inclusions(file, "--convert", "--reduce", "--keep-imports"),
                         {":Thumb :Digit"})
        self.assertEqual(self.inclusions(file, "--reason", "--base-iri", "http://example.org/F"),
                         {":Finger :Digit"})
        self.elsat(file, "--reason", "--base-iri", "http://elsewhere/", status=2)

    def test_a_term_that_is_not_there_is_named_with_its_line(self) -> None:
        file = self.ontology(*HAND)
        self.file("terms.txt", "# mine\r\n:Digit # a comment\r\n\r\n:Toe\r\n")
        self.assertEqual(self.inclusions(file, "--extract", "terms.txt"), {":Digit :Part"})
        self.assertIn('terms.txt:4: error: the ontology has no ":Toe"',
                      self.elsat(file, "--extract", "terms.txt", "--strict", status=3).stderr)
        self.elsat(file, "--extract", "terms.txt", "-o", "terms.txt", "--format", "ofn", status=2)

    def test_many_relations_are_all_found_though_most_are_ruled_out(self) -> None:
        size = 3000
        tree = [f"SubClassOf(:C{at} :C{at // 2})" for at in range(2, size)]
        links = {at: 71 * at + 5 for at in range(40)}
        file = self.ontology(*tree, *(f"SubClassOf(:D{at} ObjectSomeValuesFrom(:p{at} :C{to}))"
                                      for at, to in links.items()))
        self.assertCountEqual(self.rows(file, "--relations", "--indirect"),
                              [f"D{at} p{at} C{to >> up}" for at, to in links.items()
                               for up in range(to.bit_length())])
        self.assertEqual(len(self.answer(file, "--relations")["relations"]), 40)

    def test_the_properties_are_a_hierarchy_in_each_format(self) -> None:
        file = self.ontology("SubObjectPropertyOf(:a :b)", "EquivalentObjectProperties(:b :c)",
                             "ObjectPropertyRange(:d owl:Nothing)")
        self.assertEqual(self.rows(file, "--properties"), [
            "a subPropertyOf b", "b subPropertyOf topObjectProperty", "c equivalentTo b",
            "d equivalentTo bottomObjectProperty"])
        self.assertEqual(len(self.answer(file, "--properties")["properties"]), 3)
        self.assertIn("SubObjectPropertyOf(:a :b)",
                      self.elsat(file, "--properties", "--format", "ofn").stdout)

    def test_a_difference_names_the_changed_axioms(self) -> None:
        old = self.ontology(*HAND[:3], HAND[4], name="old.ofn")
        file = self.ontology(*HAND[:1], *HAND[2:])
        self.assertEqual(self.rows(file, "--diff", old, status=1),
                         ["gained Thumb Finger", "lost Digit Part", "lost Finger Part"])
        text = self.elsat(file, "--diff", old, status=1).stdout
        self.assertRegex(text, r"Thumb SubClassOf Finger\n +added Thumb SubClassOf in some Hand +"
                               r"in.ofn:3\n\nLost\n +Digit SubClassOf Part +old.ofn:2\n +and 1 ")
        self.assertEqual(self.answer(file, "--diff", file)["lost"]["all"], [])


if __name__ == "__main__":
    unittest.main()
