"""Every task under dl, on inputs where el gives another answer."""

import itertools
import json
import unittest

from asking import DlTest

EX = "http://example.org/"
BY_CASES = ["Sub(:A Or(:B :C))", "Sub(:B :D)", "Sub(:C :D)", "Sub(:D :E)"]
BY_INVERSE = ["Sub(:A Some(:r :B))", "Sub(:B Only(Inv(:r) :D))", "Sub(:D :E)"]


def pigeonhole(name, holes, room):
    """The class is empty, and no resolution proof of that is short."""
    pigeons = range(holes * room + 1)
    for pigeon in pigeons:
        yield f"Sub({name} Or({' '.join(f':p{pigeon}h{hole}' for hole in range(holes))}))"
    for hole in range(holes):
        for crowd in itertools.combinations(pigeons, room + 1):
            yield f"Sub(And({' '.join(f':p{pigeon}h{hole}' for pigeon in crowd)}) owl:Nothing)"


def edges(text):
    return {tuple(line.replace(EX, "").split("\t")) for line in text.splitlines()}


class TasksTest(DlTest):
    def test_the_warning_of_el_points_to_dl(self):
        self.assertIn("--logic dl", self.elsat(self.axioms(*BY_CASES)).stderr)
        self.assertNotIn("warning", self.dl(BY_CASES).stderr)

    def test_individuals_and_queries(self):
        axioms = [*BY_CASES, "Is(Or(:B :C) :i)"]
        types = self.dl(axioms, "--realize", "--format=tsv").stdout
        self.assertIn(("i", "type", "D"), edges(types))
        below = self.dl(axioms, "--query", "B or C", "--format=tsv").stdout
        self.assertLessEqual({("parent", "D"), ("child", "A"), ("instance", "i")},
                             {edge[:2] for edge in edges(below)})

    def test_property_assertions(self):
        axioms = [*BY_CASES, "ObjectPropertyAssertion(:r :i :j)", "InverseObjectProperties(:r :s)",
                  "Is(Some(:t ObjectOneOf(:i)) :k)"]
        found = self.dl(axioms, "--realize", "--property-assertions", "--format=tsv").stdout
        self.assertEqual({edge for edge in edges(found) if edge[1] in "rst"},
                         {("i", "r", "j"), ("j", "s", "i"), ("k", "t", "i")})

    def test_a_chain_that_is_irregular_in_a_part_of_the_ontology(self):
        axioms = ["SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)",
                  "SubObjectPropertyOf(:t :r)", "SubObjectPropertyOf(:r :t)",
                  "Sub(:A Some(:r Some(:s Some(:s :B))))", "Sub(:B Only(Inv(:t) Or(:C :D)))",
                  "Sub(:C :E)", "Sub(:D :E)"]
        self.assertIn("in.ofn:1", self.dl(axioms, "--explain", "A", "E", "--repairs").stdout)

    def test_all_justifications_and_repairs(self):
        answer = json.loads(self.dl([*BY_CASES, "Sub(:A Not(:C))"], "--explain", "A", "D",
                                    "--repairs", "--format=json").stdout)

        def lines(sets):
            line = {axiom["id"]: axiom["line"] for axiom in answer["axioms"]}
            return sorted(sorted(map(line.get, one)) for one in sets)
        self.assertEqual(lines(answer["justifications"]), [[1, 2, 3], [1, 2, 5]])
        self.assertEqual(lines(answer["repairs"]), [[1], [2], [3, 5]])

    def test_a_proof_cites_the_axioms_that_it_needs(self):
        for axioms, sub in (BY_INVERSE, "A"), (BY_CASES, "A"), ([*BY_CASES, "Is(:A :i)"], "i"):
            with self.subTest(axioms=axioms):
                text = self.dl([*axioms, "Sub(:X :Y)"], "--explain", sub, "E", "--proof").stdout
                proof = text[text.lower().index("proof"):]
                for line in range(1, len(axioms) + 1):
                    self.assertIn(f"in.ofn:{line}", proof)
                self.assertNotIn(f"in.ofn:{len(axioms) + 1}", proof)

    def test_weights_that_count_steps_are_refused(self):
        weighed = ['SubClassOf(Annotation(:w "1") :X :Y)', *BY_CASES]
        by = "--weight-property=w"
        for how in ["cost", by], ["confidence", by], ["count"]:
            done = self.dl(weighed, "--explain", "A", "E", "--weigh", *how, status=2)
            self.assertIn("needs all derivations", done.stderr)

    def test_check_sees_what_el_cannot(self):
        axioms = [*BY_INVERSE, "DisjointClasses(:A :E)"]
        self.elsat(self.axioms(*axioms), "--check")
        self.assertIn("in.ofn:", self.dl(axioms, "--check", status=1).stderr)

    def test_a_release_and_its_relations(self):
        self.assertIn("SubClassOf(:A :D)", self.dl(BY_CASES, "--reason", "--format=ofn").stdout)
        axioms = ["Sub(:A Some(:r :B))", "Sub(:A Only(:r :C))"]
        self.assertIn(("A", "r", "C"), edges(self.dl(axioms, "--relations", "--format=tsv").stdout))


class CompareTest(DlTest):
    def compare(self, axioms, *arguments, status):
        return self.elsat(self.axioms(*axioms), "--compare-logic", "el", *arguments, status=status)

    def test_lists_what_is_missed(self):
        self.assertEqual(edges(self.compare(BY_CASES, "--format=tsv", status=1).stdout),
                         {("missed", "A", "D"), ("missed", "A", "E")})

    def test_names_just_the_axioms_beyond_el(self):
        for form in "text", "markdown":
            text = self.compare(BY_CASES, "--format", form, status=1).stdout
            self.assertIn("in.ofn:1", text)
            self.assertNotIn("in.ofn:2", text)

    def test_axioms_beyond_el_that_change_nothing(self):
        self.assertEqual(self.compare(BY_CASES[:2], "--format=tsv", status=0).stdout, "")

    def test_refuses_the_same_logic(self):
        self.assertIn("another logic", self.compare(BY_CASES, "--logic=el", status=2).stderr)


class LimitTest(DlTest):
    def stop(self, *arguments):
        return self.elsat("--logic=dl", self.axioms(*BY_INVERSE, *pigeonhole(":Hard", 10, 2)),
                          "--timeout=2", "--format=tsv", *arguments, status=3)

    def test_single_holes_are_counted(self):
        axioms = list(pigeonhole(":Hard", 20, 1))
        self.dl(axioms, "--satisfiable", "Hard", status=1)
        self.dl(axioms[1:], "--satisfiable", "Hard")

    def test_counting_blames_the_right_conjuncts(self):
        first, *others = pigeonhole(":Most", 6, 1)
        axioms = [first.replace(":Most", ":Last"), *others, "Sub(:A Some(:r :Most))",
                  "Sub(:A Or(Only(:r :Last) :B))"]
        self.check_entails(axioms, "Sub(:A :B)")
        self.check_entails(axioms, "Sub(:Most :B)", expected=False)
        self.check_entails(axioms, "Sub(:A owl:Nothing)", expected=False)

    def test_a_timeout_writes_nothing(self):
        self.assertEqual(self.stop().stdout, "")

    def test_partial_writes_what_is_proved_and_names_the_rest(self):
        done = self.stop("--partial")
        self.assertIn(("A", "subClassOf", "D"), edges(done.stdout))
        self.assertIn("open: Hard\n", done.stderr)
        self.assertNotIn("open: A\n", done.stderr)
        self.assertEqual({edge[0] for edge in edges(done.stdout) if "#Thing" not in edge[2]},
                         {"A", "D"})


if __name__ == "__main__":
    unittest.main()
