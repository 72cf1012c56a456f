"""The explaining tasks as a user meets them."""

import json
import unittest
from typing import Any

from harness import HOSTILE, HOSTILE_LABEL, PHARMACY, CommandTest


def lines(answer: Any, ids: list[int]) -> list[int]:
    return [answer["axioms"][one]["line"] for one in ids]


def diamonds(count: int) -> list[str]:
    """A0 is under A<count> in 2 ** count ways."""
    return [f"SubClassOf(:A{at} :{side}{at}) SubClassOf(:{side}{at} :A{at + 1})"
            for at in range(count) for side in "LR"]


class Explanations(CommandTest):
    def test_text_nests_the_axioms_from_the_subclass_to_the_superclass(self) -> None:
        file = self.ontology("SubClassOf(ObjectSomeValuesFrom(:r :D) :B)", "SubClassOf(:C :D)",
                             "SubClassOf(:A ObjectSomeValuesFrom(:r :C))")
        self.assertEqual(self.elsat(file, "--explain", "A", "B").stdout,
                         "A  ⊑  B          1 justification, all shown\n\n1. 3 axioms\n"
                         "   A SubClassOf r some C     in.ofn:3\n"
                         "     C SubClassOf D          in.ofn:2\n"
                         "     r some D SubClassOf B   in.ofn:1\n")

    def test_a_list_is_cut_only_if_there_is_more(self) -> None:
        question = [self.ontology(*diamonds(2)), "--explain", "A0", "A2"]
        self.assertTrue(self.answer(*question, "--limit", "4")["complete"])
        cut = self.answer(*question, "--limit", "3")
        self.assertEqual((cut["complete"], len(cut["justifications"])), (False, 3))
        self.assertIn("cut by --limit", self.elsat(*question, "--limit", "3").stdout)

    def test_a_long_list_has_its_count_at_the_end(self) -> None:
        text = self.elsat(self.ontology(*diamonds(4)), "--explain", "A0", "A4", "--limit", "0")
        self.assertEqual(text.stdout.count(". 8 axioms\n"), 16)
        self.assertTrue(text.stdout.endswith("\n16 justifications, all shown\n"))

    def test_a_timeout_keeps_what_was_found(self) -> None:
        answer = self.answer(self.ontology(*diamonds(40)), "--explain", "A0", "A40",
                             "--limit", "0", "--timeout", "0.5", status=3)
        self.assertFalse(answer["complete"])
        self.assertEqual(len(answer["justifications"][0]), 80)
        self.assertIn("time limit", answer["interrupted"])

    def test_a_near_miss_names_the_conjunct_that_is_lacking(self) -> None:
        miss = self.answer(PHARMACY, "--explain", "Tablet", "Painkiller", status=1)["nearMiss"]
        self.assertEqual([one["text"] for one in miss["sharedSuperclasses"]], ["Product"])
        self.assertEqual(miss["definitions"][0]["conjuncts"],
                         [{"text": "Product", "holds": True},
                          {"text": "ingredient some Analgesic", "holds": False}])

    def test_each_query_is_answered_in_order_for_any_number_of_threads(self) -> None:
        file = self.ontology(*diamonds(5))
        pairs = [(sub, sup) for sub in range(6) for sup in range(6)] * 3
        (self.folder / "q.tsv").write_text("".join(f"A{a}\tA{b}\n" for a, b in pairs))
        outputs = {self.elsat(file, "--explain-each", "q.tsv", "--format", "json", "--repairs",
                              "--proof", "--threads", threads, status=1).stdout for threads in "18"}
        self.assertEqual(len(outputs), 1)
        self.assertEqual([json.loads(line)["entailed"] for line in outputs.pop().splitlines()],
                         [a <= b for a, b in pairs])
        (self.folder / "q.tsv").write_text("A0\tA1\nA0\tNone\n")
        self.assertIn("q.tsv:2", self.elsat(file, "--explain-each", "q.tsv", status=2).stderr)

    def test_a_clash_is_explained_and_its_absence_is_a_no(self) -> None:
        file = self.ontology("ClassAssertion(:A :a)", "SubClassOf(:B :C)",
                             "SubClassOf(:A owl:Nothing)")
        answer = self.answer(file, "--explain-clash")
        self.assertEqual([lines(answer, ids) for ids in answer["justifications"]], [[1, 3]])
        self.assertEqual(self.answer(file, "--diagnose", status=1)["cure"]["verified"], True)
        self.elsat(PHARMACY, "--explain-clash", status=1)

    def test_a_justification_is_an_ontology_that_has_the_consequence(self) -> None:
        question = ["--explain", "ibuprofen tablet", "Painkiller"]
        self.elsat(PHARMACY, *question, "-o", "why.ofn")
        again = self.answer("why.ofn", *question)
        self.assertEqual(again["justifications"], [[0, 1, 2, 3]])

    def test_the_automaton_goes_to_a_file_of_its_own(self) -> None:
        question = [self.ontology("SubClassOf(:A :B)"), "--explain", "A", "B", "--automaton"]
        for name, start in ("a.json", '{"format"'), ("a.dot", "digraph"), ("a.timbuk", "Ops"):
            self.elsat(*question, name)
            self.assertTrue((self.folder / name).read_text("utf-8").startswith(start))
        self.elsat(*question, "a.txt", status=2)

    def test_labels_stay_text(self) -> None:
        question = [self.ontology(HOSTILE), "--explain", ":A", ":B", "--proof", "--formula"]
        for form in "text", "markdown", "json", "dot", "html":
            output = self.elsat(*question, "--format", form).stdout
            self.assertNotRegex(output, "[\x1b\u202e]", form)
        self.assertEqual(self.answer(*question)["sub"]["text"], HOSTILE_LABEL)
        self.assertIn("`` </script>", self.elsat(*question, "--format", "markdown").stdout)


class Weights(CommandTest):
    def weight(self, kind: str, *axioms: str) -> Any:
        return self.answer(self.ontology(*axioms), "--explain", "A", "B", "--weigh", kind,
                           "--weight-property", ":w")["weight"]

    def test_values_and_places_of_one_axiom_are_alternatives(self) -> None:
        half = 'SubClassOf(Annotation(:w "0.5") :A :B)'
        both = 'SubClassOf(Annotation(:w "0.2") Annotation(:w "3/4") :A :B)'
        self.assertEqual(self.weight("fuzzy", half, both), 0.75)
        self.assertAlmostEqual(self.weight("probability", half, both), 0.9)
        self.assertEqual(self.weight("sources", half, both), [["0.2"], ["0.5"], ["3/4"]])
        self.assertEqual(self.weight("access", half, "SubClassOf(:A :B)"), ["*"])

    def test_sources_are_files_by_default(self) -> None:
        files = self.ontology("SubClassOf(:A :C)"), self.ontology("SubClassOf(:C :B)", name="b.ofn")
        answer = self.answer(*files, "--explain", "A", "B", "--weigh", "sources")
        self.assertEqual(answer["weight"], [["b.ofn", "in.ofn"]])

    def test_a_weight_out_of_range_is_an_error_with_its_place(self) -> None:
        for bad in "1.5", "-0.1", "NaN", "high", "", "1/0", "0.5x":
            file = self.ontology("SubClassOf(:A :B)", f'SubClassOf(Annotation(:w "{bad}") :C :D)')
            done = self.elsat(file, "--explain", "A", "B", "--weigh", "fuzzy",
                              "--weight-property", ":w", status=2)
            self.assertIn("in.ofn:2", done.stderr)


class Diagnoses(CommandTest):
    def test_faults_that_are_too_many_to_list_are_said_to_be(self) -> None:
        file = self.ontology(*diamonds(14), "DisjointClasses(:A14 :Z)", "SubClassOf(:A0 :Z)",
                             "SubClassOf(:Heir :A0)")
        answer = self.answer(file, "--diagnose", status=1)
        self.assertEqual([(root["class"]["text"], len(root["cause"])) for root in answer["roots"]],
                         [("A0", 30)])
        self.assertEqual((answer["rootsExact"], answer["cure"]["verified"]), (False, True))
        self.assertIn("too many faults", self.elsat(file, "--check", status=1).stderr)
        self.assertFalse(self.answer(file, "--check", status=1)["rootsExact"])
        self.assertTrue(self.answer(PHARMACY, "--check", status=1)["rootsExact"])

    def test_roots_are_told_from_the_classes_that_inherit(self) -> None:
        answer = self.answer(PHARMACY, "--diagnose", status=1)
        self.assertEqual([(root["class"]["text"], root["dependants"]) for root in answer["roots"]],
                         [("Opioid", 4), ("Lozenge", 1)])
        self.assertEqual(answer["suspects"][0]["cures"], 5)
        self.assertEqual((len(answer["cure"]["axioms"]), answer["cure"]["verified"]), (2, True))

    def test_a_sound_ontology_passes(self) -> None:
        done = self.elsat(self.ontology("SubClassOf(:A :B)"), "--diagnose")
        self.assertEqual(done.stdout, "No class is unsatisfiable\n")


class Checks(CommandTest):
    def failures(self, *axioms: str) -> Any:
        answer = self.answer(self.ontology(*axioms), "--check", status=1)
        return [(one["kind"], [subject["text"] for subject in one["subjects"] + one["heirs"]],
                 sorted(lines(answer, one["cause"]))) for one in answer["failures"]]

    def test_an_editor_can_follow_each_reason(self) -> None:
        done = self.elsat(self.ontology("SubClassOf(:A :B)", "SubClassOf(:B owl:Nothing)"),
                          "--check", status=1)
        self.assertEqual(done.stderr.splitlines()[:3], [
            "in.ofn:2: error: B SubClassOf owl:Nothing is suspect 1: without it, both failures go",
            "in.ofn:2: note:   B is unsatisfiable, because:",
            "in.ofn:2: note:     B SubClassOf owl:Nothing"])
        self.assertIn("in.ofn:2: error: B is unsatisfiable, and therefore so is A\n"
                      "in.ofn:2: note: B SubClassOf owl:Nothing\n",
                      self.elsat("in.ofn", "--check", "--all-roots", status=1).stderr)

    def test_an_inconsistency_is_the_only_failure(self) -> None:
        self.assertEqual(self.failures("ClassAssertion(:A :a)", "SubClassOf(:B owl:Nothing)",
                                       "SubClassOf(:A owl:Nothing)"),
                         [("inconsistent", [], [1, 3])])

    def test_a_property_can_be_the_root_of_other_failures(self) -> None:
        self.assertEqual(
            self.failures("ObjectPropertyRange(:r :A)", "ObjectPropertyRange(:r :B)",
                          "DisjointClasses(:A :B)", "SubObjectPropertyOf(:s :r)",
                          "SubClassOf(:C ObjectSomeValuesFrom(:s :D))"),
            [("unsatisfiable", ["r", "C", "s"], [1, 2, 3])])

    def test_only_equivalences_that_are_not_asserted_fail(self) -> None:
        asserted = ["EquivalentClasses(:A :B)", "EquivalentClasses(:C :B)"]
        self.assertEqual(self.elsat(self.ontology(*asserted), "--check").stdout, "passed\n")
        self.assertEqual(self.failures(*asserted, "SubClassOf(:D :A)", "SubClassOf(:A :D)",
                                       "EquivalentClasses(:D :E)"),
                         [("equivalent", ["A", "D"], [3, 4])])
        self.elsat("in.ofn", "--check", "--allow-equivalent")

    def test_classes_with_one_definition_fail(self) -> None:
        twins = [f"EquivalentClasses(:{name} ObjectSomeValuesFrom(:r :C))" for name in "AB"]
        self.assertEqual(self.failures(*twins), [("equivalent", ["A", "B"], [1, 2])])

    def test_the_report_is_written_though_the_check_fails(self) -> None:
        self.elsat(PHARMACY, "--check", "-o", "report.md", status=1)
        self.assertIn("`Opioid` is unsatisfiable", (self.folder / "report.md").read_text("utf-8"))


if __name__ == "__main__":
    unittest.main()
