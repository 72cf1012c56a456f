"""The command with --logic shif and --logic hintikka, on inputs whose answers are known."""

import itertools
import json
import unittest

from harness import DATA
from running import TreeTest

SHIF = ("--logic", "shif")
FAMILY = str(DATA / "family.ofn")

# The worked examples of Baader and Peñaloza, and of Peñaloza.
SI = ["SubClassOf(:A ObjectSomeValuesFrom(:r :B))",
      "SubClassOf(:B ObjectAllValuesFrom(:s ObjectComplementOf(:A)))",
      "SubClassOf(:C ObjectComplementOf(:B))", "InverseObjectProperties(:r :s)"]
ALC = [f'SubClassOf(Annotation(:w "{weight}") {sides})' for weight, sides in [
    (0.9, "owl:Thing ObjectSomeValuesFrom(:r :A)"), (0.6, "owl:Thing ObjectAllValuesFrom(:r :B)"),
    (0.7, "ObjectIntersectionOf(:A :B) owl:Nothing"), (0.3, ":A ObjectComplementOf(:A)")]]


def pigeons(holes: int, room: int = 1) -> str:
    flock = range(holes * room + 1)
    somewhere = [f"ObjectUnionOf({' '.join(f':p{p}h{h}' for h in range(holes))})" for p in flock]
    apart = [f"ObjectComplementOf(ObjectIntersectionOf({' '.join(f':p{p}h{h}' for p in crowd)}))"
             for h in range(holes) for crowd in itertools.combinations(flock, room + 1)]
    return f"SubClassOf(:A ObjectIntersectionOf({' '.join(somewhere + apart)}))"


class ShifTest(TreeTest):
    def lines(self, key: str, *arguments: str) -> list[list[int]]:
        answer = self.answer(*arguments, "--limit", "0", "--repairs")
        line = {axiom["id"]: axiom["line"] for axiom in answer["axioms"]}
        return sorted(sorted(line[at] for at in one) for one in answer[key])

    def test_both_automata_pinpoint_the_example_in_si(self) -> None:
        for logic in ("shif", "hintikka"):
            question = ("--logic", logic, self.ontology(*SI), "--explain", "A and r only C",
                        "owl:Nothing")
            self.assertEqual(self.lines("justifications", *question), [[1, 2, 4], [1, 3]])
            self.assertEqual(self.lines("repairs", *question), [[1], [2, 3], [3, 4]])

    def test_both_automata_weigh_the_example_in_alc(self) -> None:
        weights = {"fuzzy": 0.6, "probability": 0.5346, "access": [],
                   "sources": [["0.3", "0.9"], ["0.6", "0.7", "0.9"]]}
        for logic, (kind, weight) in itertools.product(("shif", "hintikka"), weights.items()):
            answer = self.answer("--logic", logic, self.ontology(*ALC), "--explain-clash",
                                 "--formula", "--weigh", kind, "--weight-property", ":w")
            self.assertAlmostEqual(answer["weight"], weight)
            self.assertIn("formula", answer)

    def test_a_universal_goes_back_unchanged_along_a_transitive_inverse(self) -> None:
        path = self.ontology("SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:r :B)))",
                             "SubClassOf(:B ObjectAllValuesFrom(:s :C))",
                             "InverseObjectProperties(:r :s)", "TransitiveObjectProperty(:r)")
        for logic in ("shif", "hintikka"):
            self.assertEqual(self.lines("justifications", "--logic", logic, path, "--explain", "A",
                                        "C"), [[1, 2, 3, 4]])

    def test_the_scalability_family_is_decided_in_both_forms(self) -> None:
        axioms = [axiom for i in range(3000) for axiom in (
            f"SubClassOf(:C{i} ObjectUnionOf(ObjectIntersectionOf(:D{i} :E{i}) "
            f"ObjectSomeValuesFrom(:s :C{i + 1})))",
            f"SubClassOf(:D{i} ObjectSomeValuesFrom(:r :C{i + 1}))",
            f"SubClassOf(:E{i} ObjectAllValuesFrom(:r ObjectComplementOf(:C{i + 1})))")]
        self.elsat(*SHIF, self.ontology(*axioms), "--satisfiable", "C0")
        self.elsat(*SHIF, self.ontology(*axioms, "SubClassOf(:C3000 owl:Nothing)"),
                   "--satisfiable", "C0", status=1)

    def test_a_class_with_only_infinite_models_has_a_witness_with_a_back_edge(self) -> None:
        path = self.ontology("SubClassOf(:N ObjectSomeValuesFrom(:next :N))",
                             "InverseFunctionalObjectProperty(:next)")
        question = (*SHIF, path, "--satisfiable", "N and not (inverse next some owl:Thing)",
                    "--witness")
        self.assertFalse(self.answer(*question)["witness"]["finite"])
        self.assertIn("(back)", self.elsat(*question).stdout)
        self.assertIn("style=dashed", self.elsat(*question, "--format", "dot").stdout)
        self.assertIn("--logic shif", self.elsat(*question[2:], status=2).stderr)

    def test_a_choice_can_merge_two_individuals(self) -> None:
        path = self.ontology(
            "ObjectPropertyAssertion(:f :a :b) ObjectPropertyAssertion(:g :a :c)",
            "FunctionalObjectProperty(:f) FunctionalObjectProperty(:g)",
            "SubObjectPropertyOf(:h :f) SubObjectPropertyOf(:h :g) DifferentIndividuals(:b :c)",
            "ClassAssertion(ObjectUnionOf(:A ObjectSomeValuesFrom(:h owl:Thing)) :a)")
        self.assertIn("/a\ttype\thttp://example.org/A\n",
                      self.elsat(*SHIF, path, "--realize", "--format", "tsv").stdout)

    def test_role_axioms_are_entailed_and_questions_may_have_fresh_names(self) -> None:
        asked = self.ontology("SubObjectPropertyOf(ObjectInverseOf(:hasMother) :hasChild)",
                              "InverseFunctionalObjectProperty(ObjectInverseOf(:hasMother))",
                              "FunctionalObjectProperty(:hasParent)",
                              "ClassAssertion(:New :nobody)",
                              "IrreflexiveObjectProperty(:hasMother)", name="asked.ofn")
        text = (self.folder / asked).read_text().replace("example.org/", "example.org/family#")
        answer = self.answer(*SHIF, FAMILY, "--entails", self.file(asked, text), status=1)
        self.assertEqual([one["entailed"] for one in answer["axioms"]],
                         [True, True, False, False, False])

    def test_what_is_beyond_shif_is_reported_once_and_el_still_applies(self) -> None:
        path = self.ontology("SubClassOf(:A ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :B)))",
                             "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)",
                             "SubObjectPropertyOf(ObjectPropertyChain(:s :s) :t)",
                             "SubClassOf(ObjectSomeValuesFrom(:t :B) :C)",
                             "SubClassOf(:C ObjectUnionOf(:D :E)) SubClassOf(:E :D)")
        done = self.elsat(*SHIF, path, "--format", "tsv")
        self.assertEqual(done.stderr.count("a property chain"), 1)
        self.assertIn("/A\tsubClassOf\thttp://example.org/C\n", done.stdout)
        self.assertIn("/C\tsubClassOf\thttp://example.org/D\n", done.stdout)
        self.assertEqual(self.lines("justifications", *SHIF, path, "--explain", "A", "C"),
                         [[1, 2, 4]])
        self.elsat(*SHIF, path, "--strict", status=3)

    def test_counting_a_transitive_property_is_reported(self) -> None:
        path = self.ontology("TransitiveObjectProperty(:r)", "FunctionalObjectProperty(:r)")
        self.assertIn("in.ofn:2", self.elsat(*SHIF, path, "--strict", status=3).stderr)

    def test_the_hierarchy_is_the_same_on_any_number_of_threads(self) -> None:
        path = self.ontology(*(f"EquivalentClasses(:C{i} ObjectUnionOf(:C{2 * i + 1} "
                               f"ObjectAllValuesFrom(:r :C{2 * i + 2})))" for i in range(120)))
        one, four = (self.elsat(*SHIF, path, "--threads", n).stdout for n in "14")
        self.assertEqual(one, four)

    def test_queries_checks_and_diagnoses_reason_by_cases(self) -> None:
        self.assertIn("Heir", self.elsat(*SHIF, FAMILY, "--query", "hasMother some Queen").stdout)
        self.elsat(*SHIF, FAMILY, "--check")
        path = self.ontology("SubClassOf(:A ObjectUnionOf(:B :C))", "DisjointClasses(:A :B)",
                             "DisjointClasses(:A :C)", "SubClassOf(:D ObjectSomeValuesFrom(:r :A))")
        self.assertIn("DisjointWith", self.elsat(*SHIF, path, "--check", status=1).stderr)
        text = self.elsat(*SHIF, path, "--diagnose", status=1).stdout
        self.assertIn("1 root, and 1 inheriting", text)
        self.assertIn("Removing 1 axiom cures all", text)

    def test_there_is_no_proof_but_there_is_a_page(self) -> None:
        question = (*SHIF, FAMILY, "--explain", "Heir", "QueensChild")
        self.assertIn("alch", self.elsat(*question, "--proof", status=2).stderr)
        self.assertIn("hasMother", self.elsat(*question, "--format", "html").stdout)

    def test_the_explicit_automaton_is_exported_or_refused(self) -> None:
        self.elsat(*SHIF, self.ontology(*ALC), "--explain-clash", "--automaton", "a.json")
        self.assertIn("∃r.A", json.dumps(json.loads((self.folder / "a.json").read_text("utf-8")),
                                         ensure_ascii=False))
        self.assertIn("is for SI", self.elsat(*SHIF, FAMILY, "--explain", "Heir", "QueensChild",
                                              "--automaton", "a.dot", status=2).stderr)
        self.assertIn("more than 12", self.elsat("--logic", "hintikka", self.ontology(pigeons(4)),
                                                 "--satisfiable", "A", status=3).stderr)

    def test_pigeons_are_counted(self) -> None:
        self.elsat(*SHIF, self.ontology(pigeons(25)), "--satisfiable", "A", status=1)

    def test_a_time_limit_interrupts_the_sat_solver(self) -> None:
        done = self.elsat(*SHIF, self.ontology(pigeons(10, room=2)), "--satisfiable", "A",
                          "--timeout", "0.3", status=3)
        self.assertEqual(done.stdout, "")

    def test_a_memory_limit_ends_the_search_for_a_huge_model(self) -> None:
        axioms = [axiom for i in range(40) for axiom in (
            f"SubClassOf(:L{i} ObjectIntersectionOf(" + " ".join(
                f"ObjectSomeValuesFrom(:r ObjectIntersectionOf(:L{i + 1} :{side}{i}))"
                for side in "AB") + "))",
            *(f"SubClassOf(:{side}{i} ObjectAllValuesFrom(:r :{side}{i}))" for side in "AB"))]
        done = self.elsat(*SHIF, self.ontology(*axioms), "--satisfiable", "L0", "--max-memory",
                          "60M", status=3)
        self.assertIn("memory", done.stderr)


if __name__ == "__main__":
    unittest.main()
