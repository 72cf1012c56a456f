"""The module against the command, and the manual's `pycon` blocks."""

import doctest
import gzip
import json
import math
import os
import pickle
import re
import unittest
import warnings

import elsat
import pandas
from harness import DATA, HOSTILE, PHARMACY, ROOT, CommandTest

CLINIC = DATA / "clinic.ofn"
OBO = """ontology: x

[Term]
id: X:1
name: cell
def: "A small thing." []
synonym: "cellula" EXACT []

[Term]
id: X:2
name: nerve cell
is_a: X:1
"""


def iris(entities) -> list[str]:
    return [one.iri for one in entities]


def ids(entities) -> list[str]:
    return [one.id for one in entities]


class Manual(CommandTest):
    def test_the_examples_print_what_is_shown(self) -> None:
        (self.folder / "data").symlink_to(DATA)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(self.folder)
        for page in ROOT / "README.md", ROOT / "docs" / "python.md":
            blocks = re.findall(r"(?ms)^```pycon\n(.*?)^```", page.read_text("utf-8"))
            test = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page.name, None, 0)
            failed, tried = doctest.DocTestRunner().run(test)
            self.assertEqual(failed, 0)
            self.assertGreater(tried, 4)

    def test_each_public_name_has_a_docstring_and_each_member_is_in_the_manual(self) -> None:
        page = (ROOT / "docs" / "python.md").read_text("utf-8")
        for name in elsat.__all__:
            self.assertTrue(getattr(elsat, name).__doc__, name)
        for name, member in vars(elsat.Reasoner).items():
            if not name.startswith("_"):
                self.assertTrue(member.__doc__, name)
                self.assertRegex(page, rf"[`.]{name}[(`]")


class Questions(CommandTest):
    def test_queries_are_answered_as_by_the_command_in_each_logic(self) -> None:
        self.enterContext(warnings.catch_warnings(action="ignore"))
        for logic in "el", "dl", "alch", "shif", str(DATA / "el.rules"):
            reasoner = elsat.load(CLINIC, logic=logic)
            for text, direct in ("digit", True), ("site some hand", False), ("owl:Thing", True):
                told = self.answer(str(CLINIC), "--logic", logic, "--query", text,
                                   *([] if direct else ["--indirect"]))
                for key, found in (("parents", reasoner.superclasses(text, direct=direct)),
                                   ("children", reasoner.subclasses(text, direct=direct)),
                                   ("instances", reasoner.instances(text, direct=direct))):
                    self.assertEqual(iris(found), [one["iri"] for one in told[key]], (logic, text))

    def test_rows_are_those_of_the_command_and_fill_a_data_frame(self) -> None:
        reasoner = elsat.load(CLINIC)
        for direct in True, False:
            more = [] if direct else ["--indirect"]
            lines = self.elsat(str(CLINIC), "--relations", "--format", "tsv", *more).stdout
            self.assertEqual(sorted("\t".join(edge[:3]) for edge in reasoner.relations(
                direct=direct)), lines.splitlines())
            lines = self.elsat(str(CLINIC), "--format", "tsv", *more).stdout
            table = pandas.DataFrame(reasoner.hierarchy(direct=direct))
            self.assertEqual(list(zip(table.subject, table.object)),
                             [tuple(line.split("\t")[::2]) for line in lines.splitlines()])
        self.assertIn(("Monday's operation", "site", "the patient's left thumb"),
                      [edge[3:] for edge in reasoner.property_assertions()])
        self.assertEqual([one.label for one in reasoner.types("monday", direct=True)],
                         ["thumb suture"])

    def test_equivalent_and_unsatisfiable_classes(self) -> None:
        reasoner = elsat.load(self.folder / self.ontology(
            "EquivalentClasses(:A :B)", "SubClassOf(:C :A)", "SubClassOf(:D owl:Nothing)"))
        self.assertEqual(ids(reasoner.equivalents("A")), ["B"])
        self.assertEqual(ids(reasoner.superclasses("C", direct=True)), ["A", "B"])
        self.assertEqual(ids(reasoner.subclasses(reasoner.classes()[0])), ["C"])
        self.assertEqual(ids(reasoner.unsatisfiable()), ["D"])
        self.assertEqual(ids(reasoner.superclasses("D")), ["A", "B", "C", "owl:Thing"])
        self.assertFalse(reasoner.is_satisfiable("D and A"))
        self.assertEqual([(edge.subject[-1], edge.object.rpartition("#")[2])
                          for edge in reasoner.hierarchy() if "equivalent" in edge.predicate][1:],
                         [("B", "http://example.org/A"), ("D", "Nothing")])

    def test_explanations_and_diagnoses_are_those_of_the_command(self) -> None:
        words = "finger amputation", "hand procedure"
        why = elsat.load(CLINIC).explain(*words, repairs=True, proof=True, limit=None)
        asked = str(CLINIC), "--explain", *words, "--repairs", "--proof", "--limit", "0"
        self.assertEqual(f"{why}\n", self.elsat(*asked).stdout)
        told = self.answer(*asked)
        for key in "justifications", "repairs":
            self.assertEqual([{axiom.line for axiom in one} for one in getattr(why, key)],
                             [{told["axioms"][at]["line"] for at in one} for one in told[key]])
        self.assertEqual(len(why.proof), len(told["proof"]))
        self.assertEqual(pickle.loads(pickle.dumps(why)).repairs, why.repairs)
        self.assertFalse(elsat.load(CLINIC).explain(*reversed(words)))

        reasoner = elsat.load(PHARMACY)
        found, told = reasoner.diagnose(), self.answer(PHARMACY, "--diagnose", status=1)
        self.assertEqual([(one.axiom.line, one.cures) for one in found.suspects],
                         [(told["axioms"][one["axiom"]]["line"], one["cures"])
                          for one in told["suspects"]])
        self.assertEqual(found.failures, len(reasoner.unsatisfiable()))
        reasoner.remove(*found.cure)
        self.assertEqual(reasoner.unsatisfiable(), [])

    def test_no_label_becomes_markup_in_a_notebook(self) -> None:
        reasoner = elsat.load(self.folder / self.ontology(HOSTILE, "DisjointClasses(:A :B)"))
        for shown in reasoner.explain(":A", ":B", proof=True), reasoner.diagnose(all_roots=True):
            self.assertIn("&lt;/script&gt;", shown._repr_html_())
            self.assertLessEqual(set(re.findall(r"</?(\w+)", shown._repr_html_())),
                                 {"div", "h4", "p", "b", "code", "table", "tr", "td"})

    def test_a_rule_file_gives_rows_and_weights(self) -> None:
        rules = DATA / "packages.rules"
        reasoner = elsat.loads("depends(a, 1). depends(1, a).", logic=rules)
        self.assertEqual(pandas.DataFrame(reasoner.derive("needs")).to_dict("list"),
                         {"P": ["1", "1", "a", "a"], "Q": ["1", "a", "1", "a"]})
        self.assertEqual(reasoner.explain("a", "a", weigh="count").weight, math.inf)
        self.assertRaisesRegex(elsat.Error, "has no classes", reasoner.superclasses, "a")
        clash = elsat.load(DATA / "packages.facts", logic=rules).explain_clash()
        self.assertEqual(len(clash.justifications), 2)


class Messages(CommandTest):
    def test_errors_have_their_places(self) -> None:
        path = self.folder / self.ontology("SubClassOf(:A :B)", "SubClassOf(:A x:B)")
        with self.assertRaises(elsat.Error) as caught:
            elsat.load(path)
        for error in caught.exception, pickle.loads(pickle.dumps(caught.exception)):
            self.assertEqual((error.file, error.line, error.column), (str(path), 2, 15))
            self.assertTrue(str(error).startswith(f"{path}:2:15: the prefix"))
        self.assertRaises(FileNotFoundError, elsat.load, self.folder / "none.owl")
        self.assertRaisesRegex(elsat.Error, "did you mean", elsat.load(CLINIC).subclasses, "thum")

    def test_what_is_beyond_the_logic_is_a_warning_once_or_if_strict_an_error(self) -> None:
        reasoner = elsat.load(DATA / "kitchen.ofn")
        with self.assertWarnsRegex(elsat.InputWarning, 'logic="dl" covers') as caught:
            reasoner.classify()
        self.assertEqual((caught.filename, caught.warning.line), (__file__, 4))
        self.enterContext(warnings.catch_warnings(action="error"))
        reasoner.classify()
        self.assertTrue(reasoner.gaps())
        self.assertRaises(elsat.Undecided, elsat.load(DATA / "kitchen.ofn", strict=True).classify)

        reasoner = elsat.load(CLINIC)
        self.assertRaises(elsat.Undecided, reasoner.entails, "thumb SubClassOf site only arm")
        self.assertRaisesRegex(elsat.InputWarning, "#Thum>", reasoner.entails,
                               "SubClassOf(:Thum :Arm)")
        reasoner.add("digit SubClassOf finger or thumb")
        self.assertRaisesRegex(elsat.InputWarning, "<edit>: ObjectUnionOf", reasoner.classify)

    def test_an_inconsistent_ontology_gives_no_answer_in_silence(self) -> None:
        reasoner = elsat.load(CLINIC)
        reasoner.add("thumb SubClassOf suture")
        self.assertFalse(reasoner.is_consistent())
        self.assertRaises(elsat.Inconsistent, reasoner.superclasses, "arm")
        with self.assertWarnsRegex(elsat.InputWarning, "inconsistent"):
            self.assertTrue(reasoner.entails("arm", "thumb"))
        self.assertIn("<edit>", [one.file for one in reasoner.explain_clash().justifications[0]])


class Writing(CommandTest):
    def test_a_release_is_the_commands(self) -> None:
        reasoner = elsat.load(CLINIC)
        for name in "a.ofn", "a.owl", "a.ttl.gz":
            reasoner.write(self.folder / name, reason=True, relax=True, reduce=True,
                           materialize="part of", annotate_inferred=True, version_iri="urn:v:1")
            self.elsat(str(CLINIC), "--reason", "--relax", "--reduce", "--materialize", "part of",
                       "--annotate-inferred", "--version-iri", "urn:v:1", "-o", "b" + name)
            read = gzip.decompress if name.endswith(".gz") else bytes
            self.assertEqual(read((self.folder / name).read_bytes()),
                             read((self.folder / f"b{name}").read_bytes()))

    def test_a_failure_leaves_the_old_file(self) -> None:
        path = self.folder / self.file("a.ofn", "old")
        reasoner = elsat.load(PHARMACY)
        self.assertRaisesRegex(elsat.CheckFailed, "Suspect 1", reasoner.write, path, reason=True)
        self.assertRaisesRegex(elsat.Error, "absolute IRI", reasoner.write, path, ontology_iri="a")
        self.assertRaisesRegex(elsat.Error, "choose a format", reasoner.write, "a.txt")
        self.assertRaises(ValueError, reasoner.write, path, materialize="p")
        self.assertEqual([one.read_text() for one in self.folder.iterdir()], ["old"])

    def test_annotations_are_read_when_needed_and_the_edits_stay(self) -> None:
        path, out = self.folder / self.file("x.obo", OBO), self.folder / "out.json"
        written = []
        for reasoner in elsat.load(path), elsat.load(path, annotations=True), elsat.loads(OBO):
            reasoner.remove("'nerve cell' SubClassOf cellula")
            reasoner.add("X:3 SubClassOf cell", 'AnnotationAssertion(rdfs:label X:3 "fat cell")')
            reasoner.write(out)
            written.append(json.loads(out.read_text())["graphs"][0])
            self.assertEqual([one.label for one in reasoner.subclasses("cell")], ["fat cell"])
        self.assertIn("A small thing.", str(written[0]["nodes"]))
        self.assertEqual([edge["sub"][-3:] for edge in written[0]["edges"]], ["X_3"])
        self.assertEqual(written[1:], written[:2])

        reasoner = elsat.load(path)
        definition = "<http://purl.obolibrary.org/obo/IAO_0000115>"
        self.assertTrue(reasoner.remove(f'AnnotationAssertion({definition} X:1 "A small thing.")'))
        reasoner = elsat.load(path)
        path.write_text(OBO + "is_a: X:4\n")
        self.assertRaisesRegex(elsat.Error, "has changed", reasoner.write, out)
        self.assertTrue(reasoner.entails("nerve cell SubClassOf cell"))


if __name__ == "__main__":
    unittest.main()
