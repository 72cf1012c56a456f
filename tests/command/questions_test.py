"""--realize, --satisfiable, --entails and --query."""

import unittest

from harness import ROOT, CommandTest

CLINIC = str(ROOT / "data" / "clinic.ofn")
NS = "http://example.org/clinic#"


class QuestionsTest(CommandTest):
    def test_realize_gives_direct_types_and_on_request_the_relations(self) -> None:
        lines = self.elsat(CLINIC, "--realize", "--property-assertions", "--format", "tsv").stdout
        self.assertEqual([line for line in lines.replace(NS, "").splitlines() if "monday" in line],
                         ["monday\tsite\tleftThumb", "monday\ttype\tThumbSuture"])

    def test_satisfiable_exits_with_1_for_no(self) -> None:
        self.elsat(CLINIC, "--satisfiable", "suture and site some arm")
        self.elsat(CLINIC, "--satisfiable", "arm and site some arm", status=1)

    def test_entails_gives_a_verdict_for_each_line(self) -> None:
        name = self.ontology("SubClassOf(:A :B)", "SubClassOf(:B :C)")
        tests = self.ontology("SubClassOf(:A :C)", "SubClassOf(:C :A)", name="tests.ofn")
        answer = self.answer(name, "--entails", tests, "--justify", status=1)
        self.assertEqual([(one["line"], one["entailed"]) for one in answer["axioms"]],
                         [(1, True), (2, False)])
        self.assertEqual([one["line"] for one in answer["axioms"][0]["justification"]], [1, 2])

    def test_an_axiom_that_the_logic_cannot_decide_is_null_and_exit_3(self) -> None:
        name = self.ontology("SubClassOf(:A :B)")
        tests = self.ontology("SubClassOf(:A ObjectAllValuesFrom(:r :B))", name="tests.ofn")
        self.assertIsNone(self.answer(name, "--entails", tests, status=3)["axioms"][0]["entailed"])

    def test_a_file_without_logical_axioms_is_entailed_with_a_warning(self) -> None:
        tests = self.ontology("Declaration(Class(:A))", name="tests.ofn")
        self.assertIn("warning", self.elsat(CLINIC, "--entails", tests).stderr)

    def test_query_lists_the_direct_or_all(self) -> None:
        def children(*options: str) -> list[str]:
            rows = self.elsat(CLINIC, "--query", "'part of' some arm", "--format", "tsv", *options)
            return [row.replace(NS, "").rsplit("\t", 1)[0] for row in rows.stdout.splitlines()
                    if not row.startswith("parent")]

        direct = ["child\tFinger", "child\tHand", "child\tThumb"]
        self.assertEqual(children(), direct)
        self.assertEqual(children("--indirect"), [*direct, "instance\tleftThumb"])

    def test_explain_takes_an_individual(self) -> None:
        self.assertTrue(self.answer(CLINIC, "--explain", "monday", "arm procedure")["entailed"])


if __name__ == "__main__":
    unittest.main()
