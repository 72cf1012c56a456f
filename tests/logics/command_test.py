"""The other logics, rule files and plugins as a user meets them. $TOLD is a plugin."""

import gzip
import json
import os
import subprocess
import unittest
from typing import Any
from unittest import mock

from harness import DATA, PHARMACY, CommandTest

PACKAGES = ["--logic", str(DATA / "packages.rules")]
TOLD = ["--logic", os.environ["TOLD"]]
SORTS = "(declare-sort U 0) (declare-fun f (U) U) (declare-const a U) (declare-const b U)\n"


class LogicTest(CommandTest):
    def cores(self, *arguments: str, key: str = "justifications") -> Any:
        answer = self.answer(*arguments, "--explain-clash", "--repairs", "--limit", "0")
        return sorted([answer["axioms"][one]["line"] for one in ids] for ids in answer[key])

    def refuses(self, message: str, *arguments: str) -> None:
        self.assertIn(message, self.elsat(*arguments, status=2).stderr)


class Choosing(LogicTest):
    def test_each_logic_is_listed_with_its_inputs_and_tasks(self) -> None:
        listed = self.elsat("--list-logics", "--format", "json").stdout.splitlines()
        logics = {one["name"]: one for one in map(json.loads, listed)}
        self.assertEqual(logics["alch"]["inputs"], ["ontologies"])
        self.assertIn(".gcnf", logics["resolution"]["inputs"])
        self.assertEqual(logics["resolution"]["tasks"], ["--consistent", "--explain-clash"])
        self.assertIn("chains of SubClassOf", self.elsat("--list-logics", *TOLD).stdout)

    def test_a_warning_names_the_logic_that_would_cover_the_input(self) -> None:
        union = "SubClassOf(:A ObjectUnionOf(:B :C))"
        for more in "", "FunctionalObjectProperty(:r)", "HasKey(:A (:r) ())":
            self.assertIn("--logic dl", self.elsat(self.ontology(union, more)).stderr)
        beyond_dl = "FunctionalObjectProperty(:r)", "TransitiveObjectProperty(:r)"
        self.assertNotIn("--logic", self.elsat(self.ontology(union, *beyond_dl)).stderr)

    def test_a_task_that_a_logic_cannot_serve_is_refused(self) -> None:
        cnf = self.file("a.cnf", "p cnf 1 1\n1 0\n")
        self.refuses("the logic resolution cannot serve --diagnose", cnf, "--diagnose")
        self.refuses("cannot serve --explain;", cnf, "--explain", "1", "2")
        self.refuses("is for the logic el", cnf, self.ontology())
        self.refuses("choose from el, dl, alch", cnf, "--logic", "nonesuch")


class Dimacs(LogicTest):
    def test_cores_and_corrections_are_sets_of_clauses(self) -> None:
        text = "c a comment\r\np cnf 2 4\r\n1 0\r\n-1\r\nc inside\r\n2 0\r\n-2 0\r\n-1 0\r\n%\r\n0"
        (self.folder / "a.cnf.gz").write_bytes(gzip.compress(text.encode()))
        self.assertEqual(self.cores("a.cnf.gz"), [[3, 4, 7], [3, 8]])
        self.assertEqual(self.cores("a.cnf.gz", key="repairs"), [[3], [4, 8], [7, 8]])
        self.assertEqual(self.elsat("a.cnf.gz", status=1).stdout, "inconsistent\n")

    def test_a_group_is_one_axiom_and_group_0_always_holds(self) -> None:
        text = "p gcnf 2 4 2\n{0} -1 -2 0\n{2} 1 0\n{1} 1 0\n{2} 2 0\n"
        self.assertEqual(self.cores(self.file("A.GCNF", text)), [[3]])

    def test_a_damaged_file_is_named_with_its_line(self) -> None:
        for text, message in (("1 0", "a.cnf:1:1: error: expected the header"),
                              ("p cnf 1 1\n2 0", "a.cnf:2:1: error: expected a literal from -1"),
                              ("p cnf 1 1\n1 x 0", "a.cnf:2:3: error: expected a literal"),
                              ("p cnf 1 1\n1", "a.cnf:2: error: this clause lacks its closing 0")):
            self.refuses(message, self.file("a.cnf", text))
        self.assertIn("promises 2", self.elsat(self.file("a.cnf", "p cnf 1 2\n1 0")).stderr)


class SmtLib(LogicTest):
    def test_let_distinct_and_named_assertions_are_read(self) -> None:
        text = ("(assert (! (= a b) :named |one two| :trust 0.25))\n"
                "(assert (let ((x (f a)) (a b)) (and true (distinct x a (f a)))))\n"
                "(assert (not (not false)))")
        self.assertEqual(self.cores(self.file("a.smt2", SORTS + text)), [[2, 3], [4]])
        answer = self.answer("a.smt2", "--explain", "(f a)", "(f b)", "--weigh", "fuzzy",
                             "--weight-property", "trust")
        self.assertEqual((answer["claim"], answer["weight"]), ("(f a) = (f b)", 0.25))

    def test_the_rest_of_the_language_is_refused_by_name(self) -> None:
        for text, message in (("(assert (or (= a b) (= a a)))", '"or" is beyond'),
                              ("(assert (not (= a b a)))", '"not" of a conjunction'),
                              ("(assert (= (= a b) (= b a)))", "a formula in the place of a term"),
                              ("(declare-fun p (U) Bool)", '"Bool" is beyond'),
                              ("(assert (let x true))", 'expected the bindings of "let"'),
                              ("(push 1)", 'the command "push" is beyond'),
                              ("(set-logic QF_LIA)", 'the logic "QF_LIA"'),
                              ("(check-sat) (assert true)", 'an "assert" after "check-sat"'),
                              ("(assert (= a c))", '"c" is not declared'),
                              ("(assert (= a (f a b)))", '"f" has arity 1, not 2'),
                              ("(declare-sort V 0) (declare-const v V) (assert (= a v))",
                               '"v" has the sort V, not U')):
            self.refuses("a.smt2:2: error: " + message, self.file("a.smt2", SORTS + text))
        self.refuses("nesting", self.file("a.smt2", "(" * 100000))


class RuleFiles(LogicTest):
    def test_a_proof_hides_the_joins(self) -> None:
        answer = self.answer(*PACKAGES, str(DATA / "packages.facts"), "--explain-clash", "--proof",
                             "--weigh", "probability", "--weight-property", "confidence")
        self.assertEqual({step["rule"] for step in answer["proof"]},
                         {"wanted", "pulled", "conflict"})
        self.assertAlmostEqual(answer["weight"], 1 - 0.5 * 0.2)

    def test_rules_for_ontologies_classify_and_warn_of_what_they_pass_over(self) -> None:
        file = self.ontology("SubClassOf(:A ObjectIntersectionOf(:B :C :D))",
                             "EquivalentClasses(:E :F ObjectIntersectionOf(:D :B :C))",
                             "TransitiveObjectProperty(:r)")
        done = self.elsat("--logic", str(DATA / "el.rules"), file, "--format", "tsv")
        self.assertEqual(done.stdout, self.elsat(file, "--format", "tsv").stdout)
        self.assertIn("in.ofn:3: warning: TransitiveObjectProperty", done.stderr)

    def test_bad_rules_are_refused_with_their_line(self) -> None:
        facts = self.file("a.facts", "")
        head = "elsat-rules 1 input facts axioms e(X). signature p(X). q(X). rules\n"
        for rule, message in (("r: p(X) -> p(Y).", "2: error: the variable Y"),
                              ("r: p(X) -> q(X) when X != Z.", "2: error: the variable Z"),
                              ("r: p(X, X) -> q(X).", '2:4: error: "p" has arity 1, not 2'),
                              ("r: p(f(X)) -> q(f(X, X)).", '2:17: error: "f" has arity 1'),
                              ("r: s(X) -> q(X).", '2:4: error: "s" is not declared'),
                              ("r: p(X) -> e(X).", "2:12: error: a rule can conclude only"),
                              ("r: p(X) -> q(f(X)). s: q(X) -> p(X).",
                               '2: error: the rule "r" could build terms without end')):
            self.refuses("a.rules:" + message, "--logic", self.file("a.rules", head + rule), facts)
        self.refuses("reads version 1", "--logic", self.file("a.rules", "elsat-rules 2"), facts)
        bounded = "r: p(X) -> p(f(X)) when occurs(f(X)). s: p(X) -> q(f(X))."
        self.elsat("--logic", self.file("a.rules", head + bounded), facts)

    def test_bad_facts_and_questions_are_refused(self) -> None:
        self.refuses('a:2:1: error: "needs" is not among', *PACKAGES, self.file("a", "\nneeds(a)."))
        self.refuses('"install" has arity 1', *PACKAGES, self.file("a", "install(a, b)."))
        self.refuses('"c" does not occur', *PACKAGES, self.file("a", "depends(a, b)."),
                     "--explain", "a", "c")

    def test_a_file_without_facts_or_rules_gets_a_warning(self) -> None:
        self.assertIn("a: warning: there are no facts",
                      self.elsat(*PACKAGES, self.file("a", "# none")).stderr)
        self.assertIn("there are no rules", self.elsat(self.file("a.folp", "% none")).stderr)


class Plugins(LogicTest):
    def test_a_plugin_for_ontologies_gets_every_task(self) -> None:
        file = self.ontology("SubClassOf(:A :B)", "SubClassOf(:B :C)", "SubClassOf(:A :C)",
                             "SubClassOf(:D owl:Nothing)")
        for task in ["--format", "tsv"], ["--explain", "A", "C", "--repairs"], ["--query", "B"]:
            self.assertEqual(self.elsat(*TOLD, file, *task).stdout, self.elsat(file, *task).stdout)
        self.assertTrue(self.answer(*TOLD, file, "--diagnose", status=1)["cure"]["verified"])

    def test_what_a_plugin_throws_becomes_an_error(self) -> None:
        question = [self.ontology("SubClassOf(:A :B)"), "--explain", "A", "B", "--proof"]
        for where, message in (("constructor", "an exception of unknown type"),
                               ("rule", "a rule gave up"), ("description", "words failed")):
            with mock.patch.dict(os.environ, TOLD_THROWS=where):
                self.refuses("libtold.so: error: the plugin failed: " + message, *TOLD, *question)

    def test_a_library_that_is_no_plugin_of_this_elsat_is_refused(self) -> None:
        entry = 'extern "C" void* elsat_plugin() { static long table[8] = {%d}; return table; }'
        for code, message in (("int other;", "no entry point"),
                              (entry % 0, "interface version 0"),
                              (entry % 99, "interface version 99, but elsat loads 1 to "),
                              (entry % 1, "other headers"),
                              (entry % 2, "other headers")):
            subprocess.run([os.environ.get("CXX", "c++"), "-shared", "-fPIC", "-o", "a.so",
                            self.file("a.cc", code)], cwd=self.folder, check=True)
            self.refuses(message, "--logic", "a.so", PHARMACY)
        self.refuses("cannot be loaded", "--logic", self.file("b.so", "text"), PHARMACY)


if __name__ == "__main__":
    unittest.main()
